namespace Calb.Analysis.Tradeoffs;

/// <summary>The sentences about a front that the terminal and the report share.</summary>
internal static class FrontText
{
    public static string Verdict(Front front) => front.Status switch
    {
        SolveStatus.Infeasible => "no schedule exists",
        SolveStatus.Optimal => $"{Text.Count(front.Points.Count, "point")}, proven to be the whole front",
        _ => $"{Text.Count(front.Points.Count, "point")}, {Text.Number(front.Points.Count(point => point.Proven))} proven; the front may be incomplete",
    } + (front.Points.Count > 0 && front.Problem.HasEstimates ? ", on estimated times" : "");

    /// <summary>What the two ends of a front with points come to.</summary>
    public static string Summary(Front front)
    {
        (FrontPoint fastest, FrontPoint lightest) = (front.Points[0], front.Points[^1]);
        return fastest == lightest ? "There is nothing to trade: one schedule has both the shortest makespan and the least strain."
            : $"Strain can fall from {Text.Number(fastest.Strain)} to {Text.Number(lightest.Strain)} if the makespan rises from {Text.Number(fastest.Makespan)} "
                + $"to {Text.Time(lightest.Makespan, front.Problem.Unit)}.";
    }

    /// <summary>The tasks with strain that leave the operators, and those that return to them, from one point to the next.</summary>
    public static string Change(Problem problem, FrontPoint from, FrontPoint to)
    {
        string[] Manual(FrontPoint point) => [.. point.Result.Schedule.Where(line => problem.TaskOf(line).Strain > 0 && problem.HasOperator(line.Resources))
            .Select(line => line.Task).OrderBy(problem.IndexOfTask)];
        string[] before = Manual(from), after = Manual(to), back = [.. after.Except(before)];
        return $"{Text.List(before.Except(after), most: 5)} to a cobot{(back.Length > 0 ? $"; {Text.List(back, most: 5)} back" : "")}";
    }
}
