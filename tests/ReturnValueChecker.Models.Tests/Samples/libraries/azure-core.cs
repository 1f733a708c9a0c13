using Azure;

interface IVault
{
    Pageable<string> GetNames();

    AsyncPageable<string> GetNamesAsync();

    Task<Response<string>> SetAsync(string name);
}

class Secrets(IVault vault, Operation<string> deletion)
{
    async Task Run()
    {
        await vault.SetAsync("key"); //! RVC0001 full
        await deletion.WaitForCompletionAsync();
        vault.GetNames(); //! RVC0001
        vault.GetNamesAsync(); //! RVC0001
        vault.GetNames().AsPages(); //! RVC0001
    }
}
