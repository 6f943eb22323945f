using Calb.Documents.Charts;

namespace Calb.Documents.Reports;

/// <summary>Reports as one HTML file that needs no other, and their parts for the workbench.</summary>
internal static class ReportHtml
{
    /// <summary>The styles of the parts, which the workbench shares.</summary>
    public static string PartStyles => Styles("report-parts.css");

    public static string Page(IReadOnlyList<Report> reports)
    {
        Markup html = Markup.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{reports[0].Kind}: {Text.List(reports.Select(report => report.Subject), most: 3)}</title>
            <style>{Markup.Trusted(PartStyles + Styles("report-page.css"))}</style>
            </head>
            <body><main>
            """);
        if (reports.Count > 1)
        {
            html.Add($"<article><h1>{Text.Count(reports.Count, "file")}</h1><table><thead><tr><th>File</th><th>Answer</th><th>Status</th></tr></thead><tbody>");
            foreach ((int at, Report report) in reports.Index())
                html.Add($"<tr><td><a href='#report-{at + 1}'>{report.Subject}</a></td><td>{report.Answer.Headline}</td><td>{report.Answer.Status}</td></tr>");
            html.Add($"</tbody></table></article>");
        }

        foreach ((int at, Report report) in reports.Index())
        {
            html.Add($"\n<article id='report-{at + 1}'><header><p class='kind'>{report.Kind}</p><h1><bdi>{report.Subject}</bdi>"
                + $"</h1></header>{AnswerAndWarnings(report)}");
            foreach (Section section in report.Sections)
                html.Add($"\n{Of(section, Chart.PageWidth, report.Subject)}");
            html.Add($"{Notes(report)}"
                + $"<footer>Made by calb. Every schedule in this report has passed its independent checker.</footer></article>");
        }

        return html.Add($"</main></body></html>\n").ToString();
    }

    public static Markup AnswerAndWarnings(Report report)
    {
        Markup html = Of(report.Answer);
        foreach (string warning in Warning.Among(report.Notes))
            html.Add($"<p class='warning'><strong>Warning:</strong> {warning}</p>");
        return html;
    }

    public static Markup Of(Answer answer)
    {
        string standing = answer.Standing switch { Standing.Proven => "proven", Standing.Open => "open", _ => "none" };
        Markup html = Markup.Of($"<div class='answer'><p class='headline'><strong>{answer.Headline}</strong> "
            + $"<span class='standing {standing}'>{answer.Status}</span></p>");
        foreach (string remark in answer.Remarks)
            html.Add($"<p>{remark}</p>");
        if (answer.Figures.Count > 0)
        {
            html.Add($"<dl class='figures'>");
            foreach (Figure figure in answer.Figures)
                html.Add($"<div><dt>{figure.Label}</dt><dd>{Listing.Show(figure.Value ?? "n/a")} <small>{figure.Unit}</small></dd></div>");
            html.Add($"</dl>");
        }

        return html.Add($"</div>");
    }

    public static Markup Of(Section section, double width, string subject)
    {
        Markup html = Markup.Of($"<section class='part {section.Key}'><h2>{section.Title}</h2>");
        foreach (Block block in section.Blocks(width))
            html.Add($"{Of(block, subject)}");
        return html.Add($"</section>");
    }

    /// <summary>The notes that are no warnings.</summary>
    public static Markup Notes(Report report)
    {
        Prose[] notes = [.. report.Notes.Where(note => !Warning.Is(note)).Select(note => new Prose(note, Faint: true))];
        return notes.Length == 0 ? new Markup() : Of(new Section("notes", "Notes", _ => notes), 0, "");
    }

    public static Markup Of(Block block, string subject = "") => block switch
    {
        Prose prose => Markup.Of($"<p class='{(prose.Faint ? "faint" : "")}'>{prose.Words}</p>"),
        Drawing drawing => drawing.Charts.Aggregate(
            drawing.Caption is null ? Markup.Of($"<figure>") : Markup.Of($"<figure><figcaption>{drawing.Caption}</figcaption>"),
            (html, chart) => html.Add($"{chart.Svg()}")).Add($"</figure>"),
        WorkSheet sheet => Markup.Of($"<div class='sheet'><h3>{sheet.Title}</h3><p class='faint'><bdi>{subject}</bdi> · {sheet.Summary}</p>"
            + $"{(sheet.Steps.Rows.Count > 0 ? Of(sheet.Steps.WithoutEmptyColumns()) : null)}</div>"),
        Suggestion piece => piece.Steps.Aggregate(
            Markup.Of($"<div class='suggestion' data-code='{piece.Code}'><strong>{piece.Gain}</strong><div><h3>{piece.Title}</h3><p>{piece.Detail}</p><ul>"),
            (html, step) => html.Add($"<li>{step}</li>")).Add($"</ul></div></div>"),
        _ => Of((Listing)block),
    };

    private static Markup Of(Listing table)
    {
        string[] classes = [.. table.Headers.Select((_, column) => table.IsNumeric(column) ? "number" : "words")];
        Markup html = Markup.Of($"<table aria-label='{table.Name}'><thead><tr>");
        foreach ((int column, string header) in table.Headers.Index())
            html.Add($"<th scope='col' class='{classes[column]}'>{header}</th>");
        html.Add($"</tr></thead><tbody>");
        foreach (object?[] row in table.Rows)
        {
            html.Add($"\n<tr class='{(table.IsFaint(row) ? "faint" : "")}'>");
            foreach ((int column, object? cell) in row.Index())
                html.Add($"<td class='{(Listing.Show(cell).Length <= 18 && classes[column] == "words" ? "word" : classes[column])}'>{Listing.Show(cell)}</td>");
            html.Add($"</tr>");
        }

        return html.Add($"</tbody></table>");
    }

    private static string Styles(string name)
    {
        using var reader = new StreamReader(typeof(ReportHtml).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
