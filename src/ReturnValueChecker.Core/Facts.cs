using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Core;

/// <summary>Everything that the build tells the analyzer about one compilation.</summary>
public sealed class Facts
{
    /// <summary>Is defined for an IDE. It cannot be a fact in the file, which the IDE shares with builds.</summary>
    public const string DesignTimeSymbol = "RETURN_VALUE_CHECKER_DESIGN_TIME";

    public Mode Mode { get; set; } = Mode.Check;

    /// <summary>Turns on RVC0010 and RVC0011.</summary>
    public bool IsStrict { get; set; }

    /// <summary>Findings go to the compiler's error log only, marked as recorded, and never fail the build.</summary>
    public bool RecordsFindings { get; set; }

    /// <summary>So do the findings that the baseline accepts or a standard control suppresses. See <see cref="RecordedFinding"/>.</summary>
    public bool RecordsSilenced { get; set; }

    /// <summary>In an update, stale entries are not reported, and those that must outlive it are recorded as accepted.</summary>
    public BaselineUpdate Update { get; set; }

    /// <summary>The codes whose warnings become errors.</summary>
    public HashSet<string> Errors { get; } = [];

    public List<AttributeMapping> Mappings { get; } = [];

    /// <summary>The models that apply. Of two with the same origin, the later one wins a tie.</summary>
    public List<Model> Models { get; } = [];

    public string BaselinePath { get; set; } = "";

    /// <summary>How many findings of each kind the baseline accepts.</summary>
    public Dictionary<FindingKey, int> Accepted { get; } = [];
}
