using OpenQA.Selenium;
using OpenQA.Selenium.Interactions;
using OpenQA.Selenium.Support.UI;

class Checkout(IWebDriver driver, IWebElement button, Actions actions, WebDriverWait wait)
{
    void Run()
    {
        driver.FindElement(By.Id("total"));
        driver.SwitchTo().Frame(0);
        wait.Until(page => page.Title == "Cart");
        actions.MoveToElement(button).Click();
        actions.Build(); //! RVC0001
        new Actions(driver).MoveToElement(button).Click(); //! RVC0001
        By.Id("total"); //! RVC0001
        button.GetAttribute("disabled"); //! RVC0001
    }
}
