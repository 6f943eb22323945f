using System.Globalization;
using Calb.Analysis.Explaining;

namespace Calb.Analysis.Comparing;

/// <summary>A comparison in words, the same in the terminal and in reports.</summary>
internal static class ComparisonText
{
    /// <summary>The method's name in JSON and CSV.</summary>
    public static string Word(this PlanMethod method) => method switch
    {
        PlanMethod.Manual => "manual",
        PlanMethod.Fastest => "fastest",
        PlanMethod.Traditional => "traditional",
        PlanMethod.Current => "current",
        _ => "calb",
    };

    public static string Title(this PlanMethod method) => method switch
    {
        PlanMethod.Manual => "Manual only",
        PlanMethod.Fastest => "Fastest resource",
        PlanMethod.Traditional => "Traditional",
        PlanMethod.Current => "Today",
        _ => "C-ALB",
    };

    /// <summary>How the method shares out the work.</summary>
    public static string Description(this PlanMethod method) => method switch
    {
        PlanMethod.Manual => "no cobot",
        PlanMethod.Fastest => "each task done in its fastest way",
        PlanMethod.Traditional => "the resources balanced as stations in series",
        PlanMethod.Current => "each task done as it is now",
        _ => "who and when, chosen together",
    };

    /// <summary>How far the plan's makespan can be trusted, in a few words.</summary>
    public static string Proof(ComparedPlan plan) =>
        plan is { Result.Status: SolveStatus.Feasible, Line.IsProven: false } ? "not proven" : ResultText.Proof(plan.Result.Status, plan.Result.LowerBound);

    /// <summary>A change as a percentage with its sign.</summary>
    public static string Change(double? change) =>
        change is { } share ? string.Create(CultureInfo.InvariantCulture, $"{share * 100:+0.0;-0.0;0.0}%") : "n/a";

    /// <summary>The answer: C-ALB's makespan, and what it saves against today, or else against manual work.</summary>
    public static string Headline(Comparison comparison)
    {
        SolveResult calb = comparison.Calb;
        if (calb.Makespan is not { } makespan)
            return calb.Status == SolveStatus.Infeasible ? "no schedule exists" : "no schedule found in time";
        string answer = $"C-ALB takes {Text.Time(makespan, comparison.Problem.Unit)} ({(calb.Status == SolveStatus.Optimal ? "proven optimal" : "not proven")})";
        ComparedPlan? against = ((PlanMethod[])[PlanMethod.Current, PlanMethod.Manual]).Select(method => comparison[method])
            .FirstOrDefault(plan => plan?.Result.Makespan > 0);
        if (against is not null && comparison.MakespanChange(against) is { } change)
        {
            string name = against.Method == PlanMethod.Current ? "today" : "manual work";
            answer += change == 0 ? $", the same as {name}" : $", {Text.Percent(Math.Abs(change))} {(change < 0 ? "less" : "more")} than {name}";
        }

        return comparison.Problem.HasEstimates ? $"{answer}, on estimated times" : answer;
    }

    /// <summary>The traditional cycle time, and whether stations in series would out-produce the shared one. Null without such a line.</summary>
    public static string? Throughput(Comparison comparison)
    {
        if (comparison[PlanMethod.Traditional]?.Line is not { } line || comparison.Calb.Makespan is not { } makespan)
            return null;
        string Time(decimal value) => Text.Time(value, comparison.Problem.Unit);
        string loads = string.Join(", then ", line.Stations.Select(station => $"{station.Resource} {Text.Number(station.Load)}"));
        string cycle = "Traditional cycle time: "
            + $"{Time(line.CycleTime)} ({loads}{(line.IsProven ? "" : $"; not proven, bound {Text.Number(line.CycleTimeBound)}")}).";
        int used = line.Stations.Count(station => station.Load > 0);
        if (used < 2)
            return cycle;
        string stations = used == 2 ? "two stations" : Text.Count(used, "station");
        if (line.CycleTime >= makespan)
            return $"{cycle} Even with a product at each, {stations} would not out-produce the shared one, which finishes a product every {Time(makespan)}.";
        string waits = comparison.Problem.Tasks.Any(task => task.Wait > 0) ? " and a buffer for the waits" : "";
        return $"{cycle} With a product at each{waits}, "
            + $"{stations} would out-produce the shared one by {Text.Percent((double)(makespan / line.CycleTime) - 1)}: "
            + $"a product every {Time(line.CycleTime)} instead of every {Time(makespan)}.";
    }
}
