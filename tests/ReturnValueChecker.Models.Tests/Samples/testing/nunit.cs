using NUnit.Framework;

class Tests(string text)
{
    void Assertions(TestCaseData data)
    {
        data.SetName("Empty").Returns(0);
        Assert.That(text, Is.EqualTo("a"));
        Is.EqualTo("a"); //! RVC0001
        Does.Contain("a"); //! RVC0001
        Assert.Multiple(() => { text.Equals("a"); }); //! RVC0001
#if !OLDEST
        Assert.EnterMultipleScope(); //! RVC0001
#endif
    }

    void Exceptions()
    {
        Assert.Throws<FormatException>(() => int.Parse(text));
        Assert.Catch(() => new Uri(text));
        Assert.DoesNotThrow(() => text.Trim());
        Assert.That(() => { int.Parse(text); }, Throws.TypeOf<FormatException>());
        Assert.Throws<FormatException>(() =>
        {
            text.Trim(); //! RVC0001
            int.Parse(text);
        });

        // It blocks until version 5, which returns a task.
#if NEWEST
        Assert.ThrowsAsync<IOException>(async () => await File.ReadAllTextAsync(text)); //! RVC0002
#else
        Assert.ThrowsAsync<IOException>(async () => await File.ReadAllTextAsync(text));
#endif
    }

    void Tasks()
    {
        Assert.That(() => File.ReadAllTextAsync(text), Is.EqualTo("a"));
        Assert.That(async () => await File.ReadAllTextAsync(text), Throws.TypeOf<IOException>());
        Assert.That(File.ReadAllTextAsync(text), Is.Not.Null); //! RVC0007
    }
}
