using Serilog;
using Serilog.Configuration;
using Serilog.Context;
using Serilog.Core;

static class Logging
{
    static LoggerConfiguration Queue(this LoggerSinkConfiguration sinks, ILogEventSink sink) => sinks.Sink(sink, Serilog.Events.LogEventLevel.Debug);

    static void Run(LoggerConfiguration configuration, ILogEventSink sink, ILogger logger)
    {
        configuration.MinimumLevel.Debug().Enrich.FromLogContext();
        configuration.WriteTo.Queue(sink);
        configuration.WriteTo.Logger(inner => inner.Filter.ByExcluding(entry => true));
        logger.ForContext("Order", 1).Information("Placed");
        logger.BindProperty("Order", 1, false, out var property);
        using var context = LogContext.PushProperty("Order", 1);
        logger.Information("Read {Text}", File.ReadAllTextAsync("order")); //! RVC0007
        configuration.CreateLogger(); //! RVC0001
        logger.ForContext("Order", 1); //! RVC0001
        Log.ForContext<Logger>(); //! RVC0001
        LogContext.PushProperty("Order", 1); //! RVC0001
    }
}
