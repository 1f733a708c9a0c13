using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.JSInterop;

class Clock(NavigationManager navigation, IJSRuntime scripts, EditContext form) : ComponentBase
{
    [Parameter] public EventCallback<int> Ticked { get; set; }

    protected override void OnInitialized() => navigation.LocationChanged += (sender, location) => InvokeAsync(StateHasChanged);

    void Tick()
    {
        InvokeAsync(StateHasChanged);
        InvokeAsync(async () => await Ticked.InvokeAsync(1));
        form.Validate(); //! RVC0010 strict
        form.IsModified(); //! RVC0001
        navigation.GetUriWithQueryParameter("page", 2); //! RVC0001
        scripts.InvokeVoidAsync("tick"); //! RVC0002
        Ticked.InvokeAsync(1); //! RVC0002
    }

    async Task Focus() => await scripts.InvokeAsync<object>("focus");
}
