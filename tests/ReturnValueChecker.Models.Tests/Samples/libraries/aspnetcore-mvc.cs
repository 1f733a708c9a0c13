using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;

class Order;

class OrdersController : Controller
{
    public async Task<IActionResult> Edit(Order order)
    {
        ModelState.Remove("Id");
        ModelState.TryAddModelError("Name", "Taken");
        TempData.Remove("Draft");
        TryValidateModel(order); //! RVC0010 strict
        await TryUpdateModelAsync(order); //! RVC0010 strict
        if (!ModelState.IsValid) BadRequest(ModelState); //! RVC0001
        if (order is null) NotFound(); //! RVC0001
        RedirectToAction("Index"); //! RVC0001
        View(order); //! RVC0001
        Url.Action("Index"); //! RVC0001
        new OkResult(); //! RVC0003
        return Ok();
    }

    public async Task<IActionResult> Copy(Order order)
    {
        Missing(); //! RVC0001
        await Edit(order); //! RVC0001
        return Ok(Request.ReadFormAsync()); //! RVC0007
    }

    IActionResult Missing() => NotFound();

    public override async Task OnActionExecutionAsync(ActionExecutingContext context, ActionExecutionDelegate next) => await next();
}

class OrderPage : PageModel
{
    public void OnPost() => RedirectToPage("Index"); //! RVC0001

    public void OnGet() => Back(); //! RVC0001

    IActionResult Back() => RedirectToPage("Index");
}

static class Views
{
    static IMvcBuilder AddShop(this IMvcBuilder mvc) => mvc;

    static void Configure(IServiceCollection services)
    {
        services.AddControllers(options => options.Filters.Add<RequireHttpsAttribute>()).AddShop();
        services.AddRazorPages(options => options.Conventions.AuthorizeFolder("/Admin"));
    }

    static async Task Render(IHtmlHelper<Order> html, TagHelperOutput output, TagBuilder tag)
    {
        html.BeginForm();
        await html.RenderPartialAsync("Row");
        output.Content.SetContent("Text");
        output.Attributes.RemoveAll("class");
        tag.InnerHtml.Append("Text");
        await html.PartialAsync("Row"); //! RVC0001
        html.Raw("<hr>"); //! RVC0001
        html.AntiForgeryToken(); //! RVC0001
        ModelBindingResult.Failed(); //! RVC0001
    }

    static async Task Test(OrdersController controller)
    {
        await controller.Edit(new Order()); //! RVC0001 full
    }
}
