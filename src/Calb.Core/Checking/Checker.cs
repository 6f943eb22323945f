using Calb.Checking;

namespace Calb;

/// <summary>Verifies a schedule from anywhere. It knows only the model, and shares no code with the engines.</summary>
public static class Checker
{
    /// <summary>Lists every rule that the schedule breaks. An empty list means that it is valid.</summary>
    /// <param name="problem">The tasks and their rules.</param>
    /// <param name="schedule">One line for each task, in any order.</param>
    public static IReadOnlyList<Violation> Check(Problem problem, IEnumerable<ScheduledTask> schedule)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(schedule);
        return new StationCheck(problem, schedule).Violations;
    }

    /// <summary>The same, and the total strain must not be above a limit.</summary>
    internal static IReadOnlyList<Violation> Check(Problem problem, IReadOnlyList<ScheduledTask> schedule, decimal? maxStrain)
    {
        List<Violation> violations = new StationCheck(problem, schedule).Violations;
        if (maxStrain is { } limit && Measures.Strain(problem, schedule) is var strain && strain > limit)
        {
            violations.Add(new Violation("strain", $"The strain adds up to {Text.Number(strain)}, above the limit of {Text.Number(limit)}.",
                [.. Measures.Straining(problem, schedule).Select(task => task.Id)]));
        }

        return violations;
    }
}
