using Acme.Billing;
using Acme.Legacy;

namespace Acme.Checkout;

public static class Till
{
    public static string Sell(Account account, string? plan)
    {
        if (account.Withdraw(1m) == Charge.Declined)
        {
            return "Declined";
        }

        return Subscriptions.Renew(account, plan ?? "basic");
    }
}
