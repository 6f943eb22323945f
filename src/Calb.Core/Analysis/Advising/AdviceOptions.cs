using Calb.Analysis.Advising.Changes;

namespace Calb.Analysis.Advising;

/// <summary>The ways in which the advice saves work. Each can be switched off, to show that it changes the time and not the answer.</summary>
[Flags]
internal enum Shortcuts
{
    None = 0,

    /// <summary>A solve starts from the best schedule of the same table with fewer changes.</summary>
    Reuse = 1,

    /// <summary>A cut in time saves no more than the cut. See <see cref="Change.MostSaving"/>.</summary>
    SavingBound = 2,

    /// <summary>No change does better alone than together with others, so one solve can rule out many.</summary>
    GroupBound = 4,

    /// <summary>A solve stops once its bound shows that the result will not be listed.</summary>
    Cutoff = 8,
    All = Reuse | SavingBound | GroupBound | Cutoff,
}

/// <summary>What to assume, what to try and within which limits.</summary>
internal sealed record AdviceOptions
{
    /// <summary>The time, threads and memory for all the solves together. Its other settings are not used.</summary>
    public SolveOptions Limits { get; init; } = new();

    /// <summary>A cobot's assumed time for a task that it cannot do yet, as a multiple of the operator's. Null takes it from the table.</summary>
    public decimal? CobotFactor { get; init; }

    /// <summary>The percentage by which a task or a wait is shortened.</summary>
    public decimal ShortenPercent { get; init; } = 20;

    /// <summary>The percentage by which a faster cobot's times are shorter, where it is ranked among the other changes.</summary>
    public decimal SpeedUpPercent { get; init; } = 20;

    public IReadOnlyCollection<ChangeKind> Kinds { get; init; } = Enum.GetValues<ChangeKind>();

    /// <summary>The most changes to try together: 1, 2 or 3.</summary>
    public int MostTogether { get; init; } = 3;

    /// <summary>Receives a few words on the work in hand, from any thread.</summary>
    public Action<string>? Progress { get; init; }

    public Shortcuts Shortcuts { get; init; } = Shortcuts.All;
}
