using ReturnValueChecker;

namespace Acme.Pricing;

public sealed record Price(decimal Amount)
{
    public Price WithTax(decimal rate) => new(Amount * (1 + rate));

    [IgnorableReturnValue]
    public Price Log(string label)
    {
        Console.WriteLine($"{label}: {Amount}");
        return this;
    }
}
