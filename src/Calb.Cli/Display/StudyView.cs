using Calb.Analysis.Studies;

namespace Calb.Cli.Display;

/// <summary>A study for a person: how much was proven, and each claim with its verdict.</summary>
internal static class StudyView
{
    public static void Write(Terminal terminal, Study study, string rows, string report)
    {
        terminal.Paragraph(study.Coverage, study.Proven == study.Planned ? Style.Good : Style.Warning);
        foreach (Claim claim in Claim.Of(study))
        {
            terminal.Line();
            terminal.Paragraph($"[{claim.VerdictText}] {claim.Statement}", Style.Strong);
            terminal.Paragraph(claim.Measured, indent: "  ");
        }

        terminal.Line();
        terminal.Line($"Report: {report}");
        terminal.Line($"Rows:   {rows}");
    }
}
