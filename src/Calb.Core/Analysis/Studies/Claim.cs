using System.Globalization;

namespace Calb.Analysis.Studies;

internal enum Verdict
{
    /// <summary>The study lacks the points that the test needs.</summary>
    NotTested,
    Holds,
    Partly,
    DoesNotHold,
}

/// <summary>One claim of the paper beside what a study measured.</summary>
/// <param name="Id">Its name in JSON.</param>
/// <param name="Statement">The claim, in our words.</param>
/// <param name="Test">What it takes to hold. The paper gives few numbers, so the thresholds are ours.</param>
internal sealed record Claim(string Id, string Statement, string Test)
{
    public Verdict Verdict { get; private init; }

    public string Measured { get; private init; } = "The study lacks the points for this.";

    public string VerdictText => Verdict switch
    {
        Verdict.Holds => "holds",
        Verdict.Partly => "holds in part",
        Verdict.DoesNotHold => "does not hold",
        _ => "not tested",
    };

    /// <summary>The claims of the parts that the study has.</summary>
    public static List<Claim> Of(Study study) =>
    [
        .. study.Design.Parts.Distinct().Order().SelectMany(part => part switch
        {
            StudyPart.Comparison => ComparisonClaims.Of(study[part]),
            StudyPart.Parallelism => ParallelismClaims.Of(study[part], study.Design.Common.Resources),
            StudyPart.TimeRatio => TimeRatioClaims.Of(study[part]),
            StudyPart.Surface => SurfaceClaims.Of(study[part]),
            _ => [],
        }),
    ];

    /// <summary>An index or R² as it is written in claims and figures.</summary>
    public static string Figure(double value, int places = 2) =>
        (Math.Round(value, places) + 0.0).ToString("F" + Text.Number(places), CultureInfo.InvariantCulture);

    public Claim Judged(bool holds, bool partly, string measured) =>
        this with { Verdict = holds ? Verdict.Holds : partly ? Verdict.Partly : Verdict.DoesNotHold, Measured = measured };
}
