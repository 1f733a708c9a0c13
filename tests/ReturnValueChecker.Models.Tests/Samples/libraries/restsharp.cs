using RestSharp;

class Api(RestClient client, RestRequest request)
{
    async Task Run()
    {
        request.AddHeader("Accept", "text/plain").AddJsonBody(new { Id = 1 });
        client.AddDefaultHeader("Accept", "text/plain");
        client.Post(request);
        await client.ExecuteAsync(request); //! RVC0010 strict
        client.DownloadData(request); //! RVC0001
#if NEWEST
        client.Execute(request).ThrowIfError();
        await client.ExecutePostAsync(request); //! RVC0010 strict
        await client.ExecuteGetAsync<int>(request); //! RVC0001
#endif
    }
}
