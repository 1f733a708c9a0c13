using ReturnValueChecker.Tool.Caching;

namespace ReturnValueChecker.Tool.Building;

/// <summary>The folder in which the hooks write down what happened.</summary>
internal sealed class Journal(string folder)
{
    public string Folder { get; } = folder;

    public string LeftOutFile => Path.Combine(Folder, "left-out.props");

    public string ImportsFile => Path.Combine(Folder, "all.imports");

    /// <summary>Restore could load every project.</summary>
    public bool HasRestoreGraph => File.Exists(Path.Combine(Folder, "restore-graph"));

    /// <summary>MSBuild got past restore.</summary>
    public bool HasRestored => File.Exists(Path.Combine(Folder, "restored")) || Files(".begun").Any();

    public IEnumerable<string> OfferedFrameworks => Lines(".frameworks").Distinct().Order(StringComparer.Ordinal);

    public IEnumerable<string> Built => Lines(".built").Distinct();

    public IEnumerable<(string Project, string File)> Imports =>
        Pairs(".imports").Select(pair => (pair.First, Path.GetFullPath(pair.Second)));

    public IEnumerable<CompilerCall> Begun => Files(".begun").Select(Read);

    /// <summary>The projects whose steps failed before the compiler.</summary>
    public List<CompilerCall> Unfinished =>
        [.. Files(".begun").Where(file => !File.Exists(Path.ChangeExtension(file, ".call"))).Select(Read)];

    public List<CompilerCall> Calls()
    {
        var loans = Pairs(".loans").DistinctBy(loan => loan.First).ToDictionary();
        var calls = Files(".call").Select(Read).ToList();
        foreach (var call in calls)
        {
            var arguments =
                PercentSigns.Restore(call.Arguments, [call.Project, call.Output, .. call.All("source"), .. call.RuntimeAssemblies]);
            call.Values["argument"] = [.. arguments.Select(argument => WithoutLoan(argument, call.Folder, loans))];
        }

        return calls;
    }

    /// <summary>Takes back what was lent to the repository's bin folders, with the folders that this leaves empty.</summary>
    /// <returns>The files that could not be deleted.</returns>
    public List<string> EndLoans()
    {
        // After a kill, an ordinary build may have replaced the file with its own.
        var contents = new FileContents();
        var lent = Pairs(".loans").Where(loan => File.Exists(loan.First) && contents.DigestOf(loan.First) == contents.DigestOf(loan.Second));
        return [.. lent.Select(loan => loan.First).Distinct().Where(file => !DeleteWithEmptyParents(file))];
    }

    // The tool's own copy of a lent assembly outlasts the loan.
    private static string WithoutLoan(string argument, string folder, Dictionary<string, string> loans) =>
        argument.Split(':', 2) is [("/analyzer" or "/reference") and var option, var path]
        && loans.TryGetValue(Path.GetFullPath(path.Trim('"'), folder), out var own)
            ? $"{option}:\"{own}\""
            : argument;

    private static bool DeleteWithEmptyParents(string path)
    {
        if (!Folders.TryDelete(path))
        {
            return false;
        }

        if (Directory.GetParent(path) is { LinkTarget: null } parent && !parent.EnumerateFileSystemInfos().Any())
        {
            _ = DeleteWithEmptyParents(parent.FullName);
        }

        return true;
    }

    private static CompilerCall Read(string file) => CompilerCall.Parse(File.ReadLines(file));

    private IEnumerable<string> Files(string extension) =>
        Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*" + extension).Order(StringComparer.Ordinal) : [];

    // A stopped build can leave half a line, which must not name some other file.
    private IEnumerable<string> Lines(string extension) =>
        Files(extension).SelectMany(file => File.ReadAllText(file).Split(Environment.NewLine).SkipLast(1));

    private IEnumerable<(string First, string Second)> Pairs(string extension) =>
        Lines(extension).Select(line => line.Split('\t')).Where(parts => parts.Length == 2).Select(parts => (parts[0], parts[1]));
}
