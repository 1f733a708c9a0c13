using System.Text;

namespace ReturnValueChecker.Tasks.Files;

/// <summary>Reads users' files however they were saved.</summary>
public static class TextFile
{
    public const int MostMegabytes = 64;

    private static readonly UTF8Encoding StrictUtf8 = new(false, throwOnInvalidBytes: true);

    /// <param name="noun">What the file is, for messages: "model" or "baseline".</param>
    public static string Read(string path, string noun)
    {
        try
        {
            // An editor or an update may want to replace it meanwhile.
            using var stream = Contention.Retry(() => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            if (stream.Length > MostMegabytes << 20)
            {
                throw new InvalidInputException(path, 0, $"The {noun} is larger than the limit of {MostMegabytes} MB. Split it into several files.");
            }

            using var reader = new BinaryReader(stream);
            return Decode(reader.ReadBytes((int)stream.Length), path, noun);
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InvalidInputException(path, 0, $"The {noun} does not exist. Create it, or correct its path in the project.");
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            throw new InvalidInputException(path, 0, $"The {noun} cannot be read: {Prose.Sentence(exception.Message)}Check its path and permissions.");
        }
    }

    public static string Decode(byte[] bytes, string path, string noun)
    {
        // JSON starts with an ASCII character, so zero bytes give away UTF-16 and UTF-32 that have no byte-order mark.
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => new UTF32Encoding(false, false, true),
            [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(true, false, true),
            [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(false, false, true),
            [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(true, false, true),
            _ => StrictUtf8,
        };
        try
        {
            return encoding.GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException exception)
        {
            var line = bytes.Take(exception.Index).Count(value => value == '\n') + 1;
            throw new InvalidInputException(path, line, $"The {noun} is not valid {encoding.WebName.ToUpperInvariant()}. Save it as UTF-8.");
        }
    }
}
