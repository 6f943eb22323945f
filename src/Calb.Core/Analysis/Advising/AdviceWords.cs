using Calb.Analysis.Advising.Changes;
using static Calb.Model.Text;

namespace Calb.Analysis.Advising;

/// <summary>The advice's sentences, the same in the terminal, the report and the page.</summary>
internal static class AdviceWords
{
    private const int UsualSingles = 5;

    public static string Verdict(AdviceResult result)
    {
        string? unit = result.Baseline.Problem.Unit;
        string tried = result.Coverage.Count(coverage => coverage.Total > 0) switch { 3 => ", alone or in twos or threes", 2 => ", alone or in twos", _ => "" };
        AdvicePiece? single = result.Pieces.FirstOrDefault(piece => piece.Changes.Count == 1);
        AdvicePiece? fewest = single ?? result.Pieces.MinBy(piece => piece.Changes.Count);
        if (result.Baseline.Status == SolveStatus.Infeasible)
        {
            return fewest is not null ? $"No schedule keeps all the rules. This cures it, with a makespan of {Time(fewest.Makespan, unit)}: {fewest.Phrase}."
                : result.IsComplete ? $"No schedule keeps all the rules, and none of the changes tried cures that{tried}."
                : "No schedule keeps all the rules, and no cure was found in time.";
        }

        if (fewest is null)
        {
            return result.Candidates.Count == 0 ? "Nothing helps: no change of the kinds asked for applies to this table."
                : result.IsComplete ? $"Nothing helps: it is proven that none of the changes tried shortens the makespan{tried}."
                : "Nothing that helps was found in time. That is no proof that nothing does.";
        }

        string saving = fewest.Saving is { } saved ? $"saves {Time(saved, unit)} ({Percent(fewest.SavingShare ?? 0)})" : $"gives {Time(fewest.Makespan, unit)}";
        bool sure = result.Coverage[0].IsComplete;
        return single is not null ? $"The best single change{(sure ? "" : " found")} {saving}: {single.Phrase}."
            : $"No single change {(sure ? "helps" : "was found to help")}. Together, this {saving}: {fewest.Phrase}.";
    }

    public static IEnumerable<(string Heading, AdvicePiece[] Pieces)> Sections(AdviceResult result, int? top)
    {
        AdvicePiece[] singles = [.. result.Pieces.Where(piece => piece.Changes.Count == 1)];
        HashSet<string> kinds = [];
        AdvicePiece[] shown = [.. singles.Where((piece, at) => kinds.Add(piece.Kind) || at < (top ?? UsualSingles))];
        yield return (shown.Length == singles.Length ? "One change"
            : $"One change: {Number(shown.Length)} of the {Number(singles.Length)} that pay, with the best of each kind", shown);

        AdvicePiece[] Several(Func<AdvicePiece, bool> wanted) =>
            [.. result.Pieces.Where(piece => piece.Changes.Count > 1 && wanted(piece)).GroupBy(piece => piece.Changes.Count)
                .SelectMany(size => size.Take(top ?? 1)).OrderBy(piece => piece.Makespan)];
        yield return ("Two together", Several(piece => !piece.OnlyTogether && piece.Changes.Count == 2));
        yield return ("Three or more together", Several(piece => !piece.OnlyTogether && piece.Changes.Count > 2));
        yield return ("Changes that pay only together", Several(piece => piece.OnlyTogether));
    }

    public static IEnumerable<string> Account(AdviceResult result)
    {
        HashSet<ChangeKind> open = [.. result.Pieces.Where(piece => piece.Changes.Count == 1).Select(piece => piece.Changes[0])
            .Concat(result.Undecided).Concat(result.NotExamined).Select(change => change.Kind)];
        string[] useless = [.. result.Candidates.Select(change => change.Kind).Distinct().Where(kind => !open.Contains(kind)).Select(Doing)];
        if (useless.Length > 0 && result.Baseline.Makespan is not null)
            yield return $"Alone, it saves nothing to {List(useless, "or")}.";
        if (result.Baseline is { Status: SolveStatus.Feasible, Makespan: { } makespan, LowerBound: { } bound })
            yield return $"The station as it is may have a schedule as short as {Time(bound, result.Baseline.Problem.Unit)}, "
                + $"so up to {Time(makespan - bound, result.Baseline.Problem.Unit)} of each saving may need no change.";

        Coverage[] sizes = [.. result.Coverage.Where(coverage => coverage.Total > 0)];
        if (result.IsComplete)
        {
            if (sizes.Length > 0)
                yield return $"Examined {List(sizes.Select(coverage => Count(coverage.Total, coverage.Noun)))}: each is proven or ruled out by a bound.";
            yield break;
        }

        foreach (Coverage coverage in sizes)
        {
            (long Count, string State)[] parts = [(coverage.Settled, "proven or ruled out"), (coverage.Unproven, "solved without a proof"),
                (coverage.NotExamined, "not examined")];
            yield return $"Of {Count(coverage.Total, coverage.Noun)}: "
                + $"{List(parts.Where(part => part.Count > 0).Select(part => Count(part.Count, "").TrimEnd('s', ' ') + " " + part.State))}.";
        }

        if (result.NotExamined.Count > 0)
            yield return $"Not examined: {List(result.NotExamined.Select(change => change.Code), most: 5)}.";
        yield return result.Interrupted ? "Stopped early. This is the advice so far." : "A longer time limit, or fewer kinds of change, would settle more.";
    }

    private static string Doing(ChangeKind kind) => kind switch
    {
        ChangeKind.SpeedUpCobot => "run the cobot that much faster",
        ChangeKind.ShortenTask => "shorten a task",
        ChangeKind.ShortenWait => "shorten a wait",
        ChangeKind.EnableCobot => "make a task possible for the cobot",
        ChangeKind.RemovePrecedence => "free a task from a predecessor",
        ChangeKind.LiftPin => "lift a pin",
        ChangeKind.LiftSameAs => "lift a same_as",
        ChangeKind.LiftZone => "lift a zone",
        ChangeKind.AddCobot => "add a cobot",
        _ => "add an operator",
    };
}
