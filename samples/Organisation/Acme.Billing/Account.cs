using ReturnValueChecker;

namespace Acme.Billing;

[MustUseWhenReturned("The charge may have been declined")]
public enum Charge
{
    Accepted,
    Declined,
}

public sealed class Account
{
    public decimal Balance { get; private set; }

    [IgnorableReturnValue]
    public decimal Deposit(decimal amount) => Balance += amount;

    public Charge Withdraw(decimal amount)
    {
        if (amount > Balance)
        {
            return Charge.Declined;
        }

        Balance -= amount;
        return Charge.Accepted;
    }
}
