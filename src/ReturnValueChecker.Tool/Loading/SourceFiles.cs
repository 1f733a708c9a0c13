using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.Tool.Loading;

internal static class SourceFiles
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    static SourceFiles() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>
    /// As the compiler does: by the byte-order mark, else the project's code page, else UTF-8, else the system's code page.
    /// </summary>
    public static SourceText Decode(byte[] bytes, Encoding? codePage)
    {
        try
        {
            return SourceText.From(bytes, bytes.Length, codePage ?? StrictUtf8);
        }
        catch (DecoderFallbackException)
        {
            return SourceText.From(bytes, bytes.Length, OperatingSystem.IsWindows() ? Encoding.GetEncoding(0) : Encoding.Latin1);
        }
    }

    public static AdditionalText Additional(string path, Func<SourceText?> read) => new AdditionalFile(path, new(read));

    private sealed class AdditionalFile(string path, Lazy<SourceText?> text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText? GetText(CancellationToken cancellationToken = default) => text.Value;
    }
}
