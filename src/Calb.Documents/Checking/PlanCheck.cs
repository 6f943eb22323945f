using Calb.Checking;

namespace Calb.Documents;

/// <summary>The verdict on a plan in a file, for one station or for a line.</summary>
internal sealed record PlanCheck(Problem Problem, ScheduleFile Plan, IReadOnlyList<Violation> Violations)
{
    /// <summary>The makespan of a valid plan, or for a line its cycle time.</summary>
    public decimal? Length => Violations.Count == 0 ? Measures.Makespan(Problem, Plan.Schedule) : null;

    /// <summary>The reader's notes on the plan, and warnings of figures that it claims or its table gives, which it does not keep.</summary>
    public IReadOnlyList<string> Notes { get; private init; } = [];

    /// <param name="file">The problem.</param>
    /// <param name="plan">The plan.</param>
    /// <param name="figures">The most stations, cobots and cycle time. Without a cycle time, the one that a line's result claims counts.</param>
    /// <param name="maxStrain">The most strain. Without it, the limit that a result names counts.</param>
    /// <exception cref="InputException">A limit does not apply to this kind of plan.</exception>
    public static PlanCheck Of(ProblemFile file, ScheduleFile plan, LineFigures? figures = null, decimal? maxStrain = null)
    {
        figures ??= new LineFigures();
        PlanCheck check = plan.Stations is null ? OfStation(file.Problem, plan, figures, maxStrain) : OfLine(file, plan, figures, maxStrain);
        return check with { Notes = [.. plan.Notes, .. check.Doubts(file, figures).Append(Unchecked(file, plan)).OfType<string>().Select(Warning.Of)] };
    }

    private static string? Unchecked(ProblemFile file, ScheduleFile plan) =>
        plan.Stations is null && file.Placements.Any(place => !(place with { Station = null }).IsFree)
            ? "this plan is for one station, so the table's stations, with and not_with were not checked. Add a column station to check a line."
            : null;

    private static PlanCheck OfStation(Problem problem, ScheduleFile plan, LineFigures figures, decimal? maxStrain)
    {
        if (figures is not { Stations: null, Cobots: null })
            throw new InputException(null,
                "--stations and --cobots are limits on a line, and this plan is for one station. Leave them out, or add a column station.");
        List<Violation> violations = [.. Checker.Check(problem, plan.Schedule, maxStrain ?? plan.MaxStrain)];
        if (figures.CycleTime is { } limit && Measures.Makespan(problem, plan.Schedule) is var makespan && makespan > limit)
        {
            violations.Add(new Violation("cycle-time", $"The makespan is {Text.Number(makespan)}, above the cycle time of {Text.Number(limit)}.",
                [.. plan.Schedule.Where(line => Measures.Makespan(problem, [line]) > limit).Select(line => line.Task)]));
        }

        return new PlanCheck(problem, plan, violations);
    }

    private static PlanCheck OfLine(ProblemFile file, ScheduleFile plan, LineFigures figures, decimal? maxStrain)
    {
        LineProblem line = LineQuestion.LineOf(file, figures with { CycleTime = figures.CycleTime ?? plan.CycleTime });
        line = line with { MaxStrain = maxStrain ?? plan.MaxStrain };
        return new PlanCheck(line.Problem, plan, LineCheck.Check(line, plan.Stations!));
    }

    /// <summary>Neither breaks a rule: an edited schedule leaves its old figures behind, and a line may be planned for others than its file's.</summary>
    private IEnumerable<string?> Doubts(ProblemFile file, LineFigures given)
    {
        static string? Claim(string field, decimal? claimed, decimal? real) => claimed is { } said && real is { } found && said != found
            ? $"the plan gives its {field} as {Text.Number(said)}, but its schedule has {Text.Number(found)}." : null;
        static string? Excess(string option, decimal? limit, decimal? real) => real > limit
            ? $"the table is for {option} {Text.Number(limit.Value)}, and this plan has {Text.Number(real.Value)}. Give that option to make it a rule." : null;

        int? stations = Plan.Stations?.Count, cobots = Plan.Stations?.Count(station => station.HasCobot);
        yield return Claim("makespan", Plan.Makespan, Length);
        yield return Claim("stationCount", Plan.StationCount, stations);
        yield return Claim("cobotCount", Plan.CobotCount, cobots);
        yield return Excess("--cobots", given.Cobots is null ? file.Cobots : null, cobots);
        if (stations is null || given is not { Stations: null, CycleTime: null })
            yield break;
        yield return Excess("--stations", file.Stations, stations);
        yield return Excess("--cycle-time", file.CycleTime, Length);
    }
}
