namespace Calb.Analysis.Explaining;

/// <summary>The sentences about a result that the terminal, the report and the page share.</summary>
internal static class ResultText
{
    public static string Verdict(SolveResult result)
    {
        string Time(decimal? value) => Text.Time(value ?? 0, result.Problem.Unit);
        string estimates = result.Problem.HasEstimates ? ", on estimated times" : "";
        string within = result.MaxStrain is { } limit ? $" within a strain of {Text.Number(limit)}" : "";
        return result.Status switch
        {
            SolveStatus.Optimal => $"makespan {Time(result.Makespan)}, proven optimal{within}{estimates}",
            SolveStatus.Feasible =>
                $"makespan {Time(result.Makespan)}, not proven (bound {Time(result.LowerBound)}, gap {Text.Percent(result.Gap ?? 0)}){within}{estimates}",
            SolveStatus.Infeasible => $"no schedule exists{within}",
            _ => $"no schedule found in time (bound {Time(result.LowerBound)})",
        };
    }

    /// <summary>How far a result can be trusted, in a few words for a table.</summary>
    public static string Proof(SolveStatus status, decimal? bound) => status switch
    {
        SolveStatus.Optimal => "proven",
        SolveStatus.Feasible => $"not proven (bound {Text.Number(bound ?? 0)})",
        SolveStatus.Infeasible => "not possible",
        _ => "none found in time",
    };

    /// <summary>The second goal with its own proof, and the strain if the table has any.</summary>
    public static List<string> Goals(SolveResult result)
    {
        List<string> sentences = [];
        if (PreferredValue(result) is { } value)
        {
            (string goal, string extreme) = result.Prefer switch
            {
                Preference.LeastOperatorWork => ($"Operator work is {Text.Time(value, result.Problem.Unit)}", "least"),
                Preference.LeastStrain => ($"Strain is {Text.Number(value)}", "least"),
                _ => ($"Shared time is {Text.Time(value, result.Problem.Unit)}", result.Prefer == Preference.MostSharedTime ? "most" : "least"),
            };
            sentences.Add(result.PreferenceProven == true ? $"{goal}, proven the {extreme} at this makespan."
                : $"{goal}, the {extreme} found at this makespan; not proven.");
        }

        if (result.Prefer != Preference.LeastStrain && HasStrain(result) && result.Strain is { } strain)
            sentences.Add($"Strain is {Text.Number(strain)}, of {Text.Number(result.Problem.Tasks.Sum(task => task.Strain))} in all tasks.");
        return sentences;
    }

    public static bool HasStrain(SolveResult result) => result.Problem.Tasks.Any(task => task.Strain > 0);

    /// <summary>The value of the second goal. Null without one, or without a schedule.</summary>
    public static decimal? PreferredValue(SolveResult result) => result.Prefer switch
    {
        Preference.None => null,
        Preference.LeastOperatorWork => result.OperatorWork,
        Preference.LeastStrain => result.Strain,
        _ => result.CollaborationTime,
    };

    /// <summary>The word for a second goal on the command line and in JSON.</summary>
    public static string Word(Preference preference) => preference switch
    {
        Preference.LeastOperatorWork => "least-operator-work",
        Preference.LeastStrain => "least-strain",
        Preference.MostSharedTime => "most-shared-time",
        Preference.LeastSharedTime => "least-shared-time",
        _ => "none",
    };

    /// <summary>The gain over one operator alone. Null without a schedule, or with one resource.</summary>
    public static string? Saving(SolveResult result)
    {
        Problem problem = result.Problem;
        if (problem.Resources.Count == 1 || result.Makespan is not { } makespan)
            return null;
        if (ManualWork.OperatorTime(problem) is not { } manual)
            return "One operator cannot do every task, so there is no manual time to compare with.";

        // How much of the waits a lone operator could fill is a problem of its own, which calb compare solves.
        if (problem.Tasks.Any(task => task.Wait > 0))
        {
            return manual > makespan
                ? $"It saves at least {Text.Time(manual - makespan, problem.Unit)} ({Text.Percent((double)(1 - (makespan / manual)))}): "
                    + $"one operator alone has {Text.Time(manual, problem.Unit)} of work, before any wait."
                : $"One operator alone has {Text.Time(manual, problem.Unit)} of work, before any wait. See calb compare for the saving.";
        }

        string alone = $"one operator alone ({Text.Time(manual, problem.Unit)})";
        return manual > makespan ? $"It saves {Text.Time(manual - makespan, problem.Unit)} ({Text.Percent((double)(1 - (makespan / manual)))}) against {alone}."
            : manual == makespan ? $"It saves nothing against {alone}."
            : $"It takes {Text.Time(makespan - manual, problem.Unit)} longer than {alone}.";
    }
}
