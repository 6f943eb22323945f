using Calb.Analysis.Advising.Changes;
using Calb.Solving;

namespace Calb.Analysis.Advising;

/// <summary>One change, or a few together, with a schedule of the changed table that has passed the checker.</summary>
/// <param name="Baseline">The station as it is.</param>
/// <param name="Changes">The changes, in the order in which they are applied.</param>
/// <param name="Makespan">The makespan of <paramref name="Schedule"/>.</param>
/// <param name="LowerBound">No schedule of the changed table is shorter.</param>
/// <param name="Schedule">A schedule of the table that <see cref="Apply"/> gives.</param>
internal sealed record AdvicePiece(SolveResult Baseline, IReadOnlyList<Change> Changes, decimal Makespan,
    decimal LowerBound, IReadOnlyList<ScheduledTask> Schedule)
{
    /// <summary>Whether the makespan is proven shortest for the changed table.</summary>
    public bool Proven => Makespan == LowerBound;

    /// <summary>Whether these are several changes of which none saves anything alone.</summary>
    public bool OnlyTogether { get; init; }

    public string Kind => Changes is [var only] ? Change.Word(only.Kind) : "combination";

    /// <summary>What <see cref="ChangeCode.Parse"/> reads back.</summary>
    public string Code => string.Join(',', Changes.Select(change => change.Code));

    /// <summary>The time saved against the best known schedule of the station as it is. Null when it has none.</summary>
    public decimal? Saving => Baseline.Makespan - Makespan;

    public double? SavingShare => Measures.Ratio(Saving, Baseline.Makespan);

    /// <summary>The part of the saving that no better schedule of the unchanged station could give. It is all of it when that station is proven.</summary>
    public decimal? SureSaving => Baseline.LowerBound is { } bound ? Math.Max(0, bound - Makespan) : null;

    /// <summary>p% after the changes. Each freed pair, and no other, becomes unordered.</summary>
    public double? Parallelism
    {
        get
        {
            double tasks = Baseline.Problem.Tasks.Count;
            return Baseline.Problem.Graph.Parallelism + (Changes.Count(change => change is RemovePrecedence) / (tasks * (tasks - 1) / 2));
        }
    }

    /// <summary>"p% from 38.9% to 41.7%", with as many places as show a difference. Null when no task is freed.</summary>
    public string? ParallelismChange
    {
        get
        {
            if (Baseline.Problem.Graph.Parallelism is not { } before || Parallelism is not { } after || before == after)
                return null;
            static string Rounded(double share, int places) => Text.Number(Math.Round((decimal)share * 100, places));
            int places = Enumerable.Range(1, 9).First(places => Rounded(before, places) != Rounded(after, places));
            return $"p% from {Rounded(before, places)}% to {Rounded(after, places)}%";
        }
    }

    /// <summary>What to do, as a sentence without its full stop.</summary>
    public string Description => Text.Capital(Phrase);

    /// <summary>The same, to stand within a sentence.</summary>
    public string Phrase => string.Join("; ", Changes.Select(change => change.Describe(Baseline.Problem)));

    /// <summary>The changed table.</summary>
    public Problem Apply() => Change.Apply(Baseline.Problem, Changes);

    /// <summary>Every cell that changes.</summary>
    public IEnumerable<TableEdit> Edits() => TableEdit.Between(Baseline.Problem, Apply());

    /// <summary>How to edit the table by hand.</summary>
    public List<string> Steps() => TableEdit.Steps(Baseline.Problem, Changes);

    /// <summary>The changed table with its schedule, for a chart.</summary>
    public SolveResult ToResult() => Judge.WithSchedule(new SolveResult(Apply()) { LowerBound = LowerBound }, Schedule);
}
