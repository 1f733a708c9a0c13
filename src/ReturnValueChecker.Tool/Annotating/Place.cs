using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>A stretch of a file, the same in every compilation of that file.</summary>
internal readonly record struct Place(string Path, TextSpan Span)
{
    public static Place Of(Location location) => new(location.SourceTree?.FilePath ?? "", location.SourceSpan);
}
