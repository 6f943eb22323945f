using Calb.Analysis.Advising.Changes;

namespace Calb.Analysis.Advising;

/// <summary>The makespan when the cobot's times are shorter by a percentage.</summary>
internal sealed record SpeedPoint(int Percent, decimal Makespan, bool Proven)
{
    /// <summary>How many times as fast the cobot runs. Null at 100%, where it takes no time.</summary>
    public decimal? Speed => new SpeedUpCobot(Percent).Speed;
}

/// <summary>The makespan against the cobot's speed.</summary>
/// <param name="Points">By rising percentage, from 0. Those that there was no time for are missing.</param>
/// <param name="StopsPayingAt">The least whole percentage beyond which it is proven that nothing more is saved; 100 when
/// every step pays; null when unknown.</param>
internal sealed record SpeedCurve(IReadOnlyList<SpeedPoint> Points, int? StopsPayingAt)
{
    public string Verdict(string? unit) => StopsPayingAt switch
    {
        0 => "A faster cobot saves nothing, however fast it runs.",
        100 => $"A faster cobot pays all the way, down to a makespan of {Text.Time(Points[^1].Makespan, unit)} if it took no time at all.",
        { } percent => $"A faster cobot stops paying once its times are {Text.Number(percent)}% shorter, "
            + $"at a makespan of {Text.Time(Points[^1].Makespan, unit)}.",
        null => "There was no time to prove where a faster cobot stops paying.",
    };
}

/// <summary>How far the work got among the single changes, the pairs or the triples.</summary>
/// <param name="Size">The number of changes that are made together.</param>
/// <param name="Total">How many there are.</param>
/// <param name="Settled">How many were solved to a proof, or ruled out by a bound.</param>
/// <param name="Unproven">How many were solved without a proof.</param>
internal sealed record Coverage(int Size, long Total, long Settled, long Unproven)
{
    public long NotExamined => Total - Settled - Unproven;

    public bool IsComplete => Settled == Total;

    public string Noun => Size switch { 1 => "single change", 2 => "pair", _ => "triple" };
}

/// <summary>What to change at a station, and how sure that is.</summary>
/// <param name="Baseline">The station as it is.</param>
/// <param name="Pieces">Best first: every single change that pays, the best pairs and triples, and the best of those whose changes pay only together.</param>
/// <param name="Assumptions">The assumed numbers.</param>
internal sealed record AdviceResult(SolveResult Baseline, IReadOnlyList<AdvicePiece> Pieces, Assumptions Assumptions)
{
    /// <summary>Null when no cobot works alone, no schedule exists or that kind of change was not asked for.</summary>
    public SpeedCurve? Curve { get; init; }

    /// <summary>Every single change that could be tried.</summary>
    public IReadOnlyList<Change> Candidates { get; init; } = [];

    /// <summary>The single changes that were not solved at all.</summary>
    public IReadOnlyList<Change> NotExamined { get; init; } = [];

    /// <summary>The single changes for which no saving was found, and none was ruled out.</summary>
    public IReadOnlyList<Change> Undecided { get; init; } = [];

    /// <summary>One for each size, from 1.</summary>
    public IReadOnlyList<Coverage> Coverage { get; init; } = [];

    /// <summary>Whether every makespan is proven and nothing better was left unexamined. The ranking is then the same on every run.</summary>
    public bool IsComplete { get; init; }

    /// <summary>Remarks for people, such as why no schedule exists.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public long Solves { get; init; }

    public TimeSpan Elapsed { get; init; }

    public bool Interrupted { get; init; }

    public IEnumerable<string> AssumptionSentences => Assumptions.Sentences(Candidates);

    /// <summary>The answer in a sentence or two.</summary>
    public string Verdict => AdviceWords.Verdict(this);

    /// <summary>The pieces under headings for a person, leaving out the empty ones.</summary>
    /// <param name="top">How many single changes, pairs and triples to show. Null shows five single changes, and one of the
    /// others. The best single change of each kind is shown besides.</param>
    public IEnumerable<(string Heading, AdvicePiece[] Pieces)> Sections(int? top = null) =>
        AdviceWords.Sections(this, top).Where(section => section.Pieces.Length > 0);

    /// <summary>Sentences on what was examined, what does not help and what was left open.</summary>
    public IEnumerable<string> Account => AdviceWords.Account(this);
}
