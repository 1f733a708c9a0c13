using Xunit;

namespace Acme.Billing.Tests;

public static class AccountChecks
{
    public static void AnOverdraftIsDeclined()
    {
        var account = new Account();
        Fund(account);

        Assert.Equal(Charge.Declined, account.Withdraw(500));
    }

    private static decimal Fund(Account account) => account.Deposit(100);
}
