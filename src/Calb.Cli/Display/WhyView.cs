using Calb.Analysis.Explaining;

namespace Calb.Cli.Display;

/// <summary>What sets the makespan, why resources idle, and which rules conflict.</summary>
internal static class WhyView
{
    private const int FewGaps = 8, MostRules = 40;

    /// <param name="terminal">Where to write.</param>
    /// <param name="explanation">The reasons.</param>
    /// <param name="inFull">Whether to list the chain and every gap, and not only the longest gaps.</param>
    public static void Write(Terminal terminal, Explanation explanation, bool inFull)
    {
        terminal.Line("Why", Style.Strong);
        terminal.Paragraph(explanation.Summary, indent: "  ");
        if (inFull)
        {
            var chain = new TextTable("rrll", "start", "end", "task", "");
            foreach (Link link in explanation.Chain)
                chain.Add(Text.Number(link.Line.Start), Text.Number(link.Line.End), link.Line.Task, Explanation.Describe(link));
            terminal.Line();
            chain.Write(terminal);
        }

        IReadOnlyList<IdleGap> gaps = explanation.Gaps;
        if (gaps.Count == 0)
            return;
        HashSet<IdleGap>? longest = inFull || gaps.Count <= FewGaps ? null : [.. gaps.OrderByDescending(gap => gap.To - gap.From).Take(FewGaps)];
        var table = new TextTable("lrrl", "idle", "from", "to", "because");
        foreach (IdleGap gap in gaps.Where(gap => longest?.Contains(gap) != false))
            table.Add(gap.Resource, Text.Number(gap.From), Text.Number(gap.To), gap.Reason);
        terminal.Line();
        table.Write(terminal);
        if (longest is not null)
            terminal.Line($"  and {Text.Count(gaps.Count - FewGaps, "shorter gap")}: --why lists them all", Style.Faint);
    }

    /// <summary>Writes the answer about the takt and the conflict, if there are any.</summary>
    public static void WriteConflict(Terminal terminal, Findings findings)
    {
        if (findings.TaktVerdict is { } verdict)
        {
            terminal.Line();
            terminal.Paragraph(verdict, findings.IsTaktMet == true ? Style.Good : Style.Warning);
        }

        if (findings.Conflict is not { } conflict)
            return;
        terminal.Paragraph(findings.ConflictHeading!);
        var rules = new TextTable("ll");
        foreach (Rule rule in conflict.Rules.Take(findings.InFull ? int.MaxValue : MostRules))
            rules.Add(rule.Name, rule.Message);
        rules.Write(terminal);
        if (!findings.InFull && conflict.Rules.Count > MostRules)
            terminal.Line($"  and {Text.Count(conflict.Rules.Count - MostRules, "more rule")}: --why lists them all", Style.Faint);
        terminal.Paragraph(conflict.Reason);
    }
}
