namespace Calb.Model;

/// <summary>The line as the table says it is today, with each station in the best order that was found for it.</summary>
/// <param name="Stations">The stations, in line order.</param>
/// <param name="Measures">Its measures at the shortest cycle time that it allows.</param>
/// <param name="Violations">The rules of the table that it breaks.</param>
internal sealed record TodayLine(IReadOnlyList<LineStation> Stations, LineMeasures Measures, IReadOnlyList<Violation> Violations)
{
    public decimal CycleTime => Measures.BottleneckTime;

    public int CobotCount => Stations.Count(station => station.HasCobot);

    /// <summary>Today's stations and cobots, or null unless every task has a station.</summary>
    public static LineFigures? FiguresOf(LineProblem line) => line.Rules.Any(rules => rules.Today is null) ? null : new LineFigures(
        line.Rules.Max(rules => rules.Today),
        line.Rules.Where((_, task) => WayOf(line.Problem.Tasks[task]).Resources.Contains(Resource.Cobot.Name)).DistinctBy(rules => rules.Today).Count());

    /// <summary>Where the table does not say who does a task today, it is whoever it is pinned to, or else the operator if that is possible.</summary>
    public static Way WayOf(AssemblyTask task) => task.WayOf(task.Current) ?? task.WayOf(task.Pin) ?? task.WayOf([Resource.Operator.Name]) ?? task.Ways[0];
}
