using Microsoft.VisualStudio.TestTools.UnitTesting;

static class Custom
{
    public static Assert IsName(this Assert assert, string text) => assert;
}

class Tests(string text, List<string> rows)
{
    void Assertions()
    {
        Assert.That.IsName(text);
        text.Equals("a"); //! RVC0001
#if !OLDEST
        Assert.ContainsSingle(rows);
        Assert.ThrowsExactly<FormatException>(() => { int.Parse(text); });
        Assert.Throws<Exception>(() => { new Uri(text); });
        Assert.ThrowsAsync<IOException>(() => File.ReadAllTextAsync(text)); //! RVC0002
#endif
    }

#if !NEWEST
    [ExpectedException(typeof(FormatException))]
    void Legacy()
    {
        Assert.ThrowsException<FormatException>(() => { int.Parse(text); });
        Assert.ThrowsExceptionAsync<IOException>(() => File.ReadAllTextAsync(text)); //! RVC0002
        text.Trim(); //! RVC0001
        int.Parse(text);
    }
#endif

    void Tasks()
    {
        Assert.IsNotNull(File.ReadAllTextAsync(text)); //! RVC0007
    }
}
