using Acme.Billing;

namespace Acme.Legacy;

public static class Subscriptions
{
    // Both drops are in the baseline beside this file. A third would fail the build.
    public static string Renew(Account account, string plan)
    {
        plan.Trim();
        account.Withdraw(9.99m);
        return $"Renewed {plan}";
    }
}
