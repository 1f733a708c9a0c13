using Flurl;
using Flurl.Http;

class Api(string address, Uri uri, Url url, IFlurlRequest request, IFlurlClient client)
{
    async Task Run()
    {
        url.AppendPathSegment("orders").SetQueryParam("page", 1);
        url.RemoveQuery();
        request.WithHeader("Accept", "text/plain").WithTimeout(5);
        request.SetQueryParam("page", 1);
        client.WithOAuthBearerToken("token");
        await address.WithTimeout(5).PostJsonAsync(new { Id = 1 });
        await request.GetAsync();
        address.SetQueryParam("page", 1); //! RVC0001
        uri.AppendPathSegment("orders"); //! RVC0001
        address.AppendPathSegment("orders").SetQueryParam("page", 1); //! RVC0001
        url.WithHeader("Accept", "text/plain"); //! RVC0001
        client.Request("orders"); //! RVC0001
        client.Request("orders").WithTimeout(5); //! RVC0001
        url.Clone(); //! RVC0001
        await address.GetJsonAsync<int>(); //! RVC0001
    }
}
