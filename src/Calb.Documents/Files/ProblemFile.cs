namespace Calb.Documents;

/// <summary>A problem, and what the reader has to say about its file.</summary>
public sealed class ProblemFile
{
    internal ProblemFile(Problem problem) => Problem = problem;

    /// <summary>The problem that the file describes.</summary>
    public Problem Problem { get; }

    /// <summary>Everything that was assumed, converted or left out, and any warning, each as a sentence for people.</summary>
    public IReadOnlyList<string> Notes => Account.Notes;

    internal ReadAccount Account { get; init; } = new();

    /// <summary>The number of stations of the line, if the file gives one.</summary>
    internal int? Stations { get; init; }

    /// <summary>The most cobots that the line may have, if the file says.</summary>
    internal int? Cobots { get; init; }

    internal decimal? CycleTime { get; init; }

    /// <summary>Each task's place on a line, by position in <see cref="Problem.Tasks"/>. Empty when the file says nothing of it.</summary>
    internal IReadOnlyList<TaskPlacement> Placements { get; init; } = [];

    /// <summary>The headers of the tasks' details that the work sheets show.</summary>
    internal IReadOnlyList<string> Shown { get; private init; } = [];

    /// <summary>The same file with the same tasks changed, as by pins or advice.</summary>
    internal ProblemFile With(Problem changed) => Copy(changed, Shown);

    internal ProblemFile Showing(IReadOnlyList<string> headers) => Copy(Problem, headers);

    private ProblemFile Copy(Problem problem, IReadOnlyList<string> shown) =>
        new(problem) { Account = Account, Stations = Stations, Cobots = Cobots, CycleTime = CycleTime, Placements = Placements, Shown = shown };
}

/// <summary>What a table says about one task's place on a line. Stations count from 1, and every id is a task's.</summary>
internal sealed record TaskPlacement
{
    public static TaskPlacement Free { get; } = new();

    /// <summary>Today's station, or null.</summary>
    public int? Station { get; init; }

    /// <summary>The stations allowed, in rising order. Empty allows all.</summary>
    public IReadOnlyList<int> Stations { get; init; } = [];

    /// <summary>The ids of the tasks that must share its station.</summary>
    public IReadOnlyList<string> With { get; init; } = [];

    /// <summary>The ids of the tasks that must not.</summary>
    public IReadOnlyList<string> NotWith { get; init; } = [];

    public bool IsFree => Station is null && Stations.Count + With.Count + NotWith.Count == 0;
}
