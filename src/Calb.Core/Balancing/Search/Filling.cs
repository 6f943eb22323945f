using System.Numerics;

namespace Calb.Balancing.Search;

/// <summary>How hard one state is searched.</summary>
/// <param name="Steps">The effort after which its enumeration is cut short.</param>
/// <param name="Children">Only loads among its best so many are kept.</param>
/// <param name="FitEffort">The most effort for one test of a station.</param>
/// <param name="LeavesWaysOpen">
/// Whether to choose only the tasks of a cobot station and leave their ways to its test.
/// That bounds less, and meets each set once.
/// </param>
internal readonly record struct LoadLimits(long Steps, int Children, long FitEffort, bool LeavesWaysOpen);

/// <summary>
/// The job in hand: to fill the next station of one state, with a cobot or without. The parts of a
/// <see cref="LoadSearch"/> share one, which it sets anew for each job so that nothing is allocated.
/// </summary>
internal sealed class Filling
{
    public Question Question { get; private set; } = null!;

    public LineEnd End { get; private set; } = null!;

    public Layer Layer { get; private set; } = null!;

    public Frontier Frontier { get; private set; } = null!;

    /// <summary>The state's position in <see cref="Layer"/>.</summary>
    public int Parent { get; private set; }

    public LoadLimits Limits { get; private set; }

    /// <summary>What a beam prefers. A proof has none.</summary>
    public Ranking? Ranking { get; private set; }

    public bool IsBeam => Ranking is not null;

    public long Cycle { get; private set; }

    /// <summary>The number of tasks without a station.</summary>
    public int RemainingCount { get; private set; }

    /// <summary>Whether the station is also filled without a cobot. With one for each station left, it need not be.</summary>
    public bool HasManualTwin { get; private set; }

    public bool HasCobot { get; private set; }

    /// <summary>The cobots for the stations after this one.</summary>
    public int CobotsLeft { get; private set; }

    public ReadOnlySpan<ulong> Remaining => Layer.Remaining(Parent);

    public void SetState(Stage stage, int parent, LoadLimits limits, Ranking? ranking)
    {
        Question = stage.Question;
        End = stage.End;
        Layer = stage.Layer;
        Frontier = stage.Frontier;
        Parent = parent;
        Limits = limits;
        Ranking = ranking;
        Cycle = Question.Target.Cycle;
        HasManualTwin = Layer.States[parent].Cobots < stage.StationsLeft;
        RemainingCount = 0;
        foreach (ulong word in Remaining)
            RemainingCount += BitOperations.PopCount(word);
    }

    public void SetKind(bool hasCobot)
    {
        HasCobot = hasCobot;
        CobotsLeft = Layer.States[Parent].Cobots - (hasCobot ? 1 : 0);
    }
}
