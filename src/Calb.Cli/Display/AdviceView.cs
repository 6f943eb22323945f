using Calb.Analysis.Advising;
using Calb.Analysis.Explaining;

namespace Calb.Cli.Display;

/// <summary>Advice for a person: the answer first, then the changes, the cobot's speed, the assumptions and what was examined.</summary>
internal static class AdviceView
{
    private const int BarCells = 24;

    public static void Write(Terminal terminal, AdviceResult result, string title, int? top)
    {
        SolveResult baseline = result.Baseline;
        terminal.Line($"{title}: {ResultText.Verdict(baseline)}", baseline.Status == SolveStatus.Optimal ? Style.Good : Style.Warning);
        terminal.Paragraph(result.Verdict, Style.Strong);
        foreach ((string heading, AdvicePiece[] pieces) in result.Sections(top))
        {
            terminal.Line();
            terminal.Paragraph(heading, Style.Strong);
            WritePieces(terminal, pieces);
        }

        if (result.Curve is { } curve)
            WriteCurve(terminal, curve, baseline.Problem.Unit);
        WriteList(terminal, "Assumed", result.AssumptionSentences);
        WriteList(terminal, "Examined", result.Account);
        if (result.Pieces.Count > 0)
        {
            terminal.Line();
            terminal.Paragraph("To get a changed table, run this command with a change's --apply code and --out changed.csv.", Style.Faint);
        }
    }

    private static void WritePieces(Terminal terminal, AdvicePiece[] pieces)
    {
        var table = new TextTable("rrll", "makespan", "saves", "proven", "change");
        foreach (AdvicePiece piece in pieces)
        {
            string[] remarks = [.. new[] { piece.ParallelismChange, piece.Proven ? null : $"bound {Text.Number(piece.LowerBound)}" }.OfType<string>()];
            table.Add(Text.Number(piece.Makespan), piece.Saving is { } saving ? Text.Number(saving) : "-", piece.Proven ? "yes" : "no",
                remarks.Length == 0 ? piece.Description : $"{piece.Description} ({string.Join("; ", remarks)})");

            // A combination's edits would fill the screen. The files have them, and its code makes them.
            foreach (string step in piece.Changes.Count == 1 ? piece.Steps() : [])
                table.Add("", "", "", $"- {step}");
            table.Add("", "", "", $"--apply={piece.Code}");
        }

        table.Write(terminal);
    }

    private static void WriteCurve(Terminal terminal, SpeedCurve curve, string? unit)
    {
        terminal.Line();
        terminal.Line("The cobot's speed", Style.Strong);
        terminal.Paragraph(curve.Verdict(unit), indent: "  ");
        if (curve.StopsPayingAt == 0 || curve.Points.Count < 2)
            return;
        var table = new TextTable("rrrll", "times cut by", "speed", "makespan", "proven", "");
        decimal longest = curve.Points[0].Makespan;
        foreach (SpeedPoint point in curve.Points.Where(point => point.Percent == 100 || !(point.Percent > curve.StopsPayingAt)))
        {
            string bar = new('█', longest == 0 ? 0 : (int)Math.Ceiling(BarCells * point.Makespan / longest));
            table.Add($"{Text.Number(point.Percent)}%", point.Speed is { } speed ? $"x{Text.Number(speed)}" : "instant", Text.Number(point.Makespan),
                point.Proven ? "yes" : "no", bar);
        }

        table.Write(terminal);
    }

    private static void WriteList(Terminal terminal, string heading, IEnumerable<string> sentences)
    {
        foreach ((int at, string sentence) in sentences.Index())
        {
            if (at == 0)
            {
                terminal.Line();
                terminal.Line(heading, Style.Strong);
            }

            terminal.Paragraph(sentence, indent: "  ");
        }
    }
}
