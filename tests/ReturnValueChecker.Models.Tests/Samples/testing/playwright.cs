using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

class Checkout(IPage page, ILocator rows)
{
    async Task Run()
    {
        await page.GotoAsync("/cart");
        await page.WaitForSelectorAsync("#total");
        await page.EvaluateAsync("scrollTo(0, 0)");
        await page.ScreenshotAsync(new() { Path = "cart.png" });
        await page.RouteAsync("**/*.png", async route => await route.AbortAsync());
        await rows.SelectOptionAsync("tea");
        await Expect(rows).ToBeVisibleAsync();
        Expect(rows); //! RVC0001
        page.GetByText("Paid"); //! RVC0001
        rows.Filter(new() { HasText = "tea" }); //! RVC0001
        await rows.IsVisibleAsync(); //! RVC0001
        await page.QuerySelectorAsync("#total"); //! RVC0001
    }

    void Forget() => Expect(rows).ToBeVisibleAsync(); //! RVC0002
}
