using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>The pieces that several reports share.</summary>
internal static class Parts
{
    /// <summary>A column's header or an axis's title, with the unit when there is one.</summary>
    public static string In(this string title, string? unit) => unit is null ? title : $"{title} ({unit})";

    public static Standing StandingOf(SolveStatus status) =>
        status switch { SolveStatus.Optimal => Standing.Proven, SolveStatus.Feasible => Standing.Open, _ => Standing.None };

    public static IEnumerable<string> Estimates(Problem problem) =>
        problem.HasEstimates ? ["This rests on estimated times, which the charts mark with ~."] : [];

    /// <summary>The table that was solved, so that a workbook holds all that <c>calb check</c> needs.</summary>
    public static Listing Tasks(ProblemFile file) => Listing.Of("Tasks", ProblemTable.Rows(file));

    public static Listing Schedule(Problem problem, IReadOnlyList<ScheduledTask> schedule) =>
        Listing.Of("Schedule", ScheduleTable.Rows(null, [("", problem, schedule)]));

    /// <summary>The work by category: one table, or none if no task has a category.</summary>
    public static IEnumerable<Listing> Categories(Problem problem, IReadOnlyList<ScheduledTask> schedule) =>
        CategoryTotal.Of(problem, schedule) is [_, ..] totals
            ? [new Listing("Work by category", ["category", "tasks", "time".In(problem.Unit), "share"],
                [.. totals.Select(total => new object?[] { total.Label, total.Tasks, total.Time, total.Share })])]
            : [];

    /// <summary>A table as a section of the plan.</summary>
    public static Section InPlan(Listing table) => new("plan", table.Name, _ => [table]);

    public static Section Precedence(Problem problem, IReadOnlyList<ScheduledTask> schedule, Func<IReadOnlySet<string>> critical) =>
        new("graph", "Precedence", width =>
        problem.Graph.ArcCount == 0 ? [new Prose("No task has a predecessor, so they can be done in any order.")]
        : problem.Tasks.Count > PrecedenceChart.MostTasks
        ? [new Prose($"The graph is drawn for up to {Text.Count(PrecedenceChart.MostTasks, "task")}. With more it could not be read.")]
        : [
            new Drawing(new PrecedenceChart(problem, schedule, critical(), width).Draw()),
            new Prose("An arrow runs from a task to one that must wait for it. Arrows that follow from others are left out.", Faint: true),
        ]);

    public static Listing IndicesTable(Indices indices) => new("Indices", ["index", "symbol", "value", "meaning"],
    [
        ["Parallelism", "p%", indices.Parallelism ?? (object)"n/a",
            "The share of task pairs that can be done in either order. The higher it is, the more work can run side by side."],
        ["Task time", "t%", indices.TaskTime ?? (object)"n/a",
            "The fastest resource's total time over the slowest's, on the tasks that all can do. At 100% they are equally fast."],
        ["Makespan", "m%", indices.Makespan ?? (object)"n/a",
            "The makespan over the time for one task after another, each in its fastest way. Lower is better; two resources can at best halve it."],
        ["Collaboration", "c%", indices.Collaboration ?? (object)"n/a",
            "The share of the makespan with two or more at work. Equally short schedules can differ in it."],
    ]);
}
