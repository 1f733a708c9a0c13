using System.Text;
using NodaTime;
using NodaTime.Text;

class Schedule(IClock clock, DateTimeZone zone)
{
    void Plan(LocalDate date, Instant start, StringBuilder text)
    {
        LocalDatePattern.Iso.AppendFormat(date, text);
        LocalDatePattern.Iso.Parse("2020-01-01").GetValueOrThrow();
        LocalDatePattern.Iso.Parse("2020-01-01").TryGetValue(date, out var parsed); //! RVC0010 strict
        LocalDatePattern.Iso.Parse("2020-01-01"); //! RVC0001
        LocalDatePattern.Iso.WithTemplateValue(date); //! RVC0001
        date.PlusDays(1); //! RVC0001
        start.InZone(zone); //! RVC0001
        Duration.FromHours(1); //! RVC0001
        clock.GetCurrentInstant(); //! RVC0001
    }
}
