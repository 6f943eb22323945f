using System.Text;
using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>Writes reports in the format of a file's extension. Several reports, one for each input, go into the one file in turn.</summary>
internal static class ReportFile
{
    public static IReadOnlyList<string> Extensions { get; } = [".html", ".svg", ".xlsx"];

    /// <summary>The report of an input that could not be used, so that a file of several reports does not pass over it.</summary>
    public static Report Refused(string subject, InputException refusal) =>
        new(subject, "Refused",
            new Answer("This file could not be used", Standing.None, "Refused") { Remarks = [.. refusal.Faults.Take(20).Select(fault => fault.ToString())] });

    public static void Write(string extension, Stream stream, IReadOnlyList<Report> reports)
    {
        if (extension == ".xlsx")
            ReportWorkbook.Write(stream, reports);
        else
            stream.Write(Encoding.UTF8.GetBytes(extension == ".svg" ? Svg(reports) : ReportHtml.Page(reports)));
    }

    /// <summary>Each report's answer and all its charts, on one sheet.</summary>
    private static string Svg(IReadOnlyList<Report> reports)
    {
        List<Chart> charts = [];
        foreach (Report report in reports)
        {
            charts.Add(Chart.Heading($"{report.Subject}: {report.Answer.Headline} ({report.Answer.Status})", 18));
            charts.AddRange(Warning.Among(report.Notes).Select(warning => Chart.Heading($"Warning: {warning}", 12)));
            foreach (Section section in report.Sections)
            {
                foreach ((int at, Drawing drawing) in section.Blocks(Chart.PageWidth).OfType<Drawing>().Index())
                {
                    if (at == 0)
                        charts.Add(Chart.Heading(section.Title, 15));
                    if (drawing.Caption is not null)
                        charts.Add(Chart.Heading(drawing.Caption, 12));
                    charts.AddRange(drawing.Charts);
                }
            }
        }

        Chart sheet = Chart.Sheet($"{reports[0].Kind}: {Text.List(reports.Select(report => report.Subject))}", charts);
        return $"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{sheet.Svg()}\n";
    }
}
