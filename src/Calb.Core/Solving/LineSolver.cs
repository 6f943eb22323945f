using Calb.Balancing;
using Calb.Balancing.CpSat;
using Calb.Balancing.Search;
using Calb.Checking;
using Calb.Engines;

namespace Calb.Solving;

/// <summary>Answers a line's question: the shortest cycle time, the fewest stations or the fewest cobots.</summary>
internal sealed record LineSolver(SolveOptions Options)
{
    /// <summary>The rules that the search may use.</summary>
    public LineTechniques Techniques { get; init; } = LineTechniques.All;

    public LineThresholds Thresholds { get; init; } = LineThresholds.Usual;

    /// <inheritdoc cref="LineInstance.Took"/>
    public Action<LinePath>? Took { get; init; }

    /// <summary>An engine that the options cannot name, for tests and benchmarks.</summary>
    public ILineEngine? Forced { get; init; }

    /// <summary>A plan to start from. It is ignored unless it keeps all the line's rules and figures.</summary>
    public IReadOnlyList<LineStation>? Start { get; init; }

    /// <summary>Solves until the answer is proven or a limit is reached. Progress reports the goal's value in place of a makespan.</summary>
    /// <param name="problem">The line, with two of its three figures. Without a number of cobots it has none.</param>
    /// <param name="options">The engine, the limits and where progress goes. Null means the defaults.</param>
    /// <param name="cancellation">Ends the solve early. It does not throw: the result holds the best line so far.</param>
    public static LineResult Solve(LineProblem problem, SolveOptions? options = null, CancellationToken cancellation = default) =>
        new LineSolver(options ?? new SolveOptions()).Run(problem, cancellation);

    public LineResult Run(LineProblem problem, CancellationToken cancellation = default)
    {
        if (problem.Figures is { Stations: null, CycleTime: null } or { Stations: not null, Cobots: not null, CycleTime: not null })
            throw new ArgumentException("A line's question gives two of its three figures.", nameof(problem));
        var budget = new Budget(Options, cancellation);
        var line = new LineInstance(problem) { Thresholds = Thresholds, Took = Took };
        var result = new LineResult(problem) { Today = TodaySolver.Solve(problem, Options with { TimeLimit = Options.TimeLimit / 10 }, cancellation) };
        if (new Obstacles(line).Plain() is { } reason)
            return Judge.Impossible(result, reason) with { SolveTime = budget.Elapsed };

        var incumbent = new LineIncumbent(line, Options.Progress is not { } progress ? null : now => progress.Report(
            new SolveProgress(now.Best is null ? null : line.ToNumber(now.Best.Value), line.ToNumber(now.Bound), budget.Elapsed)));
        foreach (IReadOnlyList<LineStation>? known in (ReadOnlySpan<IReadOnlyList<LineStation>?>)[Start, result.Today?.Stations])
        {
            if (known is not null && LineCheck.Check(problem.AsLimits(), known).Count == 0)
                incumbent.Offer(new LinePlan(line, [.. known.Select(station => StationPlan.Of(line, station.Schedule))]));
        }

        FirstLine.Seed(line, incumbent);
        if (!incumbent.IsSettled && !budget.IsSpent)
            EngineFor(line).Run(line, incumbent, budget);
        result = incumbent.IsInfeasible ? Judge.Impossible(result, Explain(line, budget)) : WithPlan(result, line, incumbent);
        return result with { Interrupted = cancellation.IsCancellationRequested && !incumbent.IsSettled, SolveTime = budget.Elapsed };
    }

    /// <summary>The engine that was asked for, or else the tuned one if it honours all the line's rules.</summary>
    /// <exception cref="InputException">The one that was asked for does not.</exception>
    private ILineEngine EngineFor(LineInstance line)
    {
        ILineEngine engine = Forced ?? Options.Engine switch
        {
            Engine.Auto => line.HasOnly(SearchLineEngine.Rules) ? new AutoLine(Techniques) : new GeneralEngine(Techniques),
            Engine.Search => new SearchLineEngine(Techniques),
            Engine.CpSat => (ILineEngine)new CpSatLineEngine(),
            _ => throw new InputException(null, "the integer program is for single stations. Use the engine auto, search or cpsat."),
        };
        engine.Require(line, line.Rules);
        return engine;
    }

    /// <summary>Where the cycle time is what cannot be met, the shortest one that can says more than a failed search does.</summary>
    private string Explain(LineInstance line, Budget budget)
    {
        LineFigures figures = line.Problem.Figures;
        if (figures.CycleTime is null || budget.IsSpent)
            return new Obstacles(line).Searched();
        Target most = line.TargetFor(line.LoosestValue);
        TimeSpan time = budget.Remaining < TimeSpan.FromSeconds(1) ? budget.Remaining : TimeSpan.FromSeconds(1);
        LineResult fastest = Solve(line.Problem with { Figures = new LineFigures(most.Stations, most.Cobots) },
            Options with { TimeLimit = time, Progress = null }, budget.Cancellation);
        if (!(fastest.LowerBound > figures.CycleTime))
            return new Obstacles(line).Searched();
        string given = figures.Stations is not { } stations ? $"With any number of stations and {Text.Count(figures.Cobots ?? 0, "cobot")}"
            : $"With {Text.Count(stations, "station")}{(most.Cobots > 0 ? ", even if each has a cobot" : "")}";
        return $"{given}, the shortest cycle time is {(fastest.Status == SolveStatus.Optimal ? "" : "at least ")}"
            + $"{Text.Time(fastest.LowerBound.Value, fastest.Problem.Unit)}.";
    }

    /// <summary>The result with the incumbent's plan and bound. A station that manages without its cobot gets none.</summary>
    internal static LineResult WithPlan(LineResult result, LineInstance line, LineIncumbent incumbent)
    {
        if (incumbent.Best is { } plan)
        {
            long cycle = line.Goal == LineGoal.CycleTime ? plan.Cycle : line.TargetFor(plan.Value).Cycle;
            StationPlan WithoutNeedlessCobot(StationPlan station) =>
                station.HasCobot && station.WithoutCobot(line) is { } manual && manual.Makespan <= cycle && line.Admits(manual)
                    ? manual : station;
            List<LineStation> stations = [.. plan.Stations.Select(station => WithoutNeedlessCobot(station).ToStation(line))];
            while (stations.Count < result.Line.Figures.Stations)
                stations.Add(new LineStation(false, []));
            result = Judge.WithStations(result, stations);
            incumbent.Reach(line.ToValue(result.Objective!.Value));
        }

        return Judge.WithBound(result, line.ToNumber(incumbent.Bound)) with { Notes = [.. incumbent.Trust.Notes] };
    }
}
