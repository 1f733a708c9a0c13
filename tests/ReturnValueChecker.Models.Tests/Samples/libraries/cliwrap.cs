using CliWrap;
using CliWrap.Buffered;

class Git(Command git)
{
    async Task Run()
    {
        await git.WithArguments(arguments => arguments.Add("fetch").Add("--all")).ExecuteAsync();
        await git.ExecuteBufferedAsync();
        git.WithWorkingDirectory("src"); //! RVC0001
        Cli.Wrap("git").WithArguments("fetch"); //! RVC0001
    }

    void Forget() => git.ExecuteAsync(); //! RVC0002
}
