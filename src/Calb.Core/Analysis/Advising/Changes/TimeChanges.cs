namespace Calb.Analysis.Advising.Changes;

/// <summary>Cuts every time of one task by a percentage.</summary>
internal sealed record ShortenTask(string Task, decimal Percent) : Change
{
    public override ChangeKind Kind => ChangeKind.ShortenTask;

    protected override string[] Arguments => [Task, Text.Number(Percent)];

    public override string Describe(Problem problem) => $"shorten {Label(problem, Task)} by {Text.Number(Percent)}%";

    /// <summary>
    /// In any schedule of the changed table, delay all that starts once the task has ended by what the task lost, and its old time fits again.
    /// Other changes only lower the times that are cut here.
    /// </summary>
    public override decimal? MostSaving(Problem problem) => problem.Tasks[problem.IndexOfTask(Task)].Ways.Max(way => way.Time) * Percent / 100;

    public override void Edit(Draft draft) => draft.Update(Task, task => task with { Ways = [.. task.Ways.Select(way => Cut(way, Percent))] });
}

/// <summary>Cuts the wait after one task by a percentage.</summary>
internal sealed record ShortenWait(string Task, decimal Percent) : Change
{
    public override ChangeKind Kind => ChangeKind.ShortenWait;

    protected override string[] Arguments => [Task, Text.Number(Percent)];

    public override string Describe(Problem problem) => $"shorten the wait after {Label(problem, Task)} by {Text.Number(Percent)}%";

    /// <summary>As for <see cref="ShortenTask"/>, delaying all that starts once the wait has ended.</summary>
    public override decimal? MostSaving(Problem problem) => problem.Tasks[problem.IndexOfTask(Task)].Wait * Percent / 100;

    public override void Edit(Draft draft) => draft.Update(Task, task => task with { Wait = Cut(task.Wait, Percent) });
}

/// <summary>Cuts by a percentage every time in which no operator takes part. In joint work the operator sets the pace.</summary>
internal sealed record SpeedUpCobot(decimal Percent) : Change
{
    public override ChangeKind Kind => ChangeKind.SpeedUpCobot;

    /// <summary>How many times as fast the cobot runs. Null when it takes no time at all.</summary>
    public decimal? Speed => Percent == 100 ? null : Text.Trim(Math.Round(100 / (100 - Percent), 2));

    protected override string[] Arguments => [Text.Number(Percent)];

    public static bool AppliesTo(Problem problem) => Columns(problem).Any();

    public override string Describe(Problem problem) =>
        $"run the {(problem.Resources.Count(resource => resource.Kind == ResourceKind.Cobot) > 1 ? "cobots" : "cobot")} faster, "
            + $"with times {Text.Number(Percent)}% shorter";

    public override string ColumnEdit(Problem problem) =>
        $"multiply every time under {Text.List(Columns(problem).Select(Text.Quote))} by {Text.Number((100 - Percent) / 100)}";

    public override void Edit(Draft draft) =>
        draft.UpdateAll(task => task with { Ways = [.. task.Ways.Select(way => draft.Original.HasOperator(way.Resources) ? way : Cut(way, Percent))] });

    private static IEnumerable<string> Columns(Problem problem) =>
        problem.Tasks.SelectMany(task => task.Ways).Where(way => way.Time > 0 && !problem.HasOperator(way.Resources)).Select(way => way.Label).Distinct();
}

/// <summary>Lets a cobot do a task alone, in an assumed time.</summary>
internal sealed record EnableCobot(string Task, string Resource, decimal Time) : Change
{
    public override ChangeKind Kind => ChangeKind.EnableCobot;

    protected override string[] Arguments => [Task, Resource, Text.Number(Time)];

    public override string Describe(Problem problem) =>
        $"make {Label(problem, Task)} possible for {(Resource == Calb.Resource.Cobot.Name ? "the cobot" : Resource)}, "
            + $"in an assumed {Text.Time(Time, problem.Unit)}";

    public override void Edit(Draft draft) => draft.Update(Task, task => task with { Ways = [.. task.Ways, new Way(Time, Resource) { IsEstimate = true }] });
}
