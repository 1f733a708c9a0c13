namespace ReturnValueChecker.Tool.Feeds;

/// <summary>Takes a download, and cancels it once it is too large: NuGet would answer any other failure by trying again.</summary>
internal sealed class DownloadBuffer(long mostBytes, CancellationTokenSource download) : MemoryStream
{
    public bool Overflowed { get; private set; }

    // In a derived class, MemoryStream sends every other way of writing a block through here.
    public override void Write(byte[] buffer, int offset, int count)
    {
        if (Length + count > mostBytes)
        {
            Overflowed = true;
            download.Cancel();
            throw new OperationCanceledException(download.Token);
        }

        base.Write(buffer, offset, count);
    }
}
