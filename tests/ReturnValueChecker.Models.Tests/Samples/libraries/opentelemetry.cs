using OpenTelemetry;
using OpenTelemetry.Trace;

class Telemetry(TracerProviderBuilder builder, Tracer tracer, TelemetrySpan span)
{
    void Run()
    {
        builder.AddSource("Orders");
        span.SetAttribute("order", 1);
        Baggage.SetBaggage("order", "1");
        Baggage.ClearBaggage();
        Baggage.Current.SetBaggage("order", "1"); //! RVC0001
        Baggage.Current.ClearBaggage(); //! RVC0001
        builder.Build(); //! RVC0001
        tracer.StartSpan("checkout"); //! RVC0001
    }
}
