namespace Calb.Model;

/// <summary>What a line's solve makes as small as it can.</summary>
internal enum LineGoal
{
    CycleTime,
    Stations,
    Cobots,
}

/// <summary>The figures of a line. A question gives two of them, and asks for the least value of the third.</summary>
internal sealed record LineFigures(int? Stations = null, int? Cobots = null, decimal? CycleTime = null);

/// <summary>Where one task may go. Stations count from 1, and tasks are positions in <see cref="Problem.Tasks"/>.</summary>
internal sealed record StationRules
{
    public static StationRules None { get; } = new();

    /// <summary>The stations that it may have. Empty allows all.</summary>
    public IReadOnlyList<int> Allowed { get; init; } = [];

    /// <summary>The tasks that must share its station.</summary>
    public IReadOnlyList<int> With { get; init; } = [];

    /// <summary>The tasks that must not.</summary>
    public IReadOnlyList<int> NotWith { get; init; } = [];

    /// <summary>Its station today, which is only for comparison.</summary>
    public int? Today { get; init; }
}

/// <summary>One product on a line of stations, each with one operator and at most one cobot.</summary>
internal sealed record LineProblem
{
    public const int MostStations = ProblemLimits.Tasks;

    /// <param name="problem">The tasks. Whatever its resources are called, the line calls them operator and cobot.</param>
    /// <param name="figures">The figures that are given.</param>
    /// <param name="rules">Each task's rules, or none at all.</param>
    /// <exception cref="InputException">The problem has several operators or several cobots.</exception>
    public LineProblem(Problem problem, LineFigures figures, IReadOnlyList<StationRules>? rules = null)
    {
        (Problem, Figures) = (WithUsualNames(problem), figures);
        Rules = rules is { Count: > 0 } ? rules : [.. problem.Tasks.Select(_ => StationRules.None)];
    }

    /// <summary>The tasks, with the resources <see cref="Resource.Operator"/> and <see cref="Resource.Cobot"/>.</summary>
    public Problem Problem { get; }

    public LineFigures Figures { get; init; }

    public IReadOnlyList<StationRules> Rules { get; }

    /// <summary>The most strain that each operator may have, or null.</summary>
    public decimal? MaxStrain { get; init; }

    public LineGoal Goal => Figures.CycleTime is null ? LineGoal.CycleTime : Figures.Stations is null ? LineGoal.Stations : LineGoal.Cobots;

    /// <summary>Whether any task has a way that takes the cobot.</summary>
    public bool CanUseCobots => Problem.Tasks.Any(task => task.Ways.Any(way => way.Resources.Contains(Resource.Cobot.Name)));

    /// <summary>The rules that can rule out some line of these tasks.</summary>
    public RuleSet RulesInUse
    {
        get
        {
            static RuleSet If(bool isUsed, RuleSet rule) => isUsed ? rule : RuleSet.None;
            IReadOnlyList<AssemblyTask> tasks = Problem.Tasks;
            return If(tasks.Any(task => task.Wait > 0), RuleSet.Waits)
                | If(tasks.Any(task => task.Zones.Count > 0), RuleSet.Zones)
                | If(tasks.Any(task => task.SameAs.Count > 0), RuleSet.SameAs)
                | If(Rules.Any(rules => rules.Allowed.Count > 0), RuleSet.AllowedStations)
                | If(Rules.Any(rules => rules.With.Count > 0), RuleSet.With)
                | If(Rules.Any(rules => rules.NotWith.Count > 0), RuleSet.NotWith)
                | If(MaxStrain is { } limit && limit < tasks.Sum(task => task.Strain), RuleSet.MaxStrain);
        }
    }

    /// <summary>The line with the figures that a plan must keep. Unless cobots are asked for, no number of them means none.</summary>
    public LineProblem AsLimits() =>
        Goal == LineGoal.Cobots ? this : this with { Figures = Figures with { Cobots = Figures.Cobots ?? 0 } };

    /// <summary>The same line without the limits on a load that are not among these rules.</summary>
    public LineProblem RelaxedTo(RuleSet kept) =>
        this with { MaxStrain = kept.HasFlag(RuleSet.MaxStrain) ? MaxStrain : null };

    private static Problem WithUsualNames(Problem problem)
    {
        Resource[] usual = [Resource.Operator, Resource.Cobot];
        if (problem.Resources.SequenceEqual(usual))
            return problem;
        if (problem.Resources.GroupBy(resource => resource.Kind).FirstOrDefault(kind => kind.Count() > 1) is { } several)
        {
            throw new InputException(null,
                $"the table has times for {Text.List(several.Select(resource => Text.Quote(resource.Name)))}, and each station of a line has "
                + "one operator and at most one cobot. Keep one of those columns, or use calb solve for a single station with more resources.");
        }

        string[] Rename(IReadOnlyList<string> crew) =>
            [.. usual.Where(resource => crew.Any(name => problem.Resources[problem.IndexOfResource(name)].Kind == resource.Kind))
                .Select(resource => resource.Name)];
        return new Problem(usual, problem.Tasks.Select(task => task with
        {
            Ways = [.. task.Ways.Select(way => new Way(way.Time, Rename(way.Resources)) { IsEstimate = way.IsEstimate })],
            Pin = Rename(task.Pin),
            Current = Rename(task.Current),
        }))
        { Unit = problem.Unit };
    }
}
