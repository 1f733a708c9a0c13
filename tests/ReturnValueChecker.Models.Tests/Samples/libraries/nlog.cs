using NLog;
#if OLDEST
using NLog.Fluent;
#endif

class Logging(Logger logger)
{
    void Run()
    {
        LogManager.Setup().LoadConfigurationFromFile().GetCurrentClassLogger();
        NestedDiagnosticsLogicalContext.Push("order");
        logger.WithProperty("Order", 1).Info("Placed");
        logger.WithProperty("Order", 1); //! RVC0001
        MappedDiagnosticsLogicalContext.SetScoped("Order", 1); //! RVC0001
        LogEventInfo.Create(LogLevel.Info, "orders", "Placed"); //! RVC0001
#if OLDEST
        var entry = logger.Info();
        logger.Info(); //! RVC0001
        logger.Info().Message("Placed"); //! RVC0001
#else
        var entry = logger.ForInfoEvent();
        logger.ForInfoEvent(); //! RVC0001
        logger.ForInfoEvent().Message("Placed"); //! RVC0001
        ScopeContext.PushProperty("Order", 1); //! RVC0001
#endif
        entry.Message("Placed").Property("Order", 1);
    }
}
