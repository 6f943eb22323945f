using System.Text;
using Calb.Documents;
using ClosedXML.Excel;

namespace Calb.Tests.Reading;

/// <summary>Inputs for the reading tests, and problems as short text to compare.</summary>
internal static class Inputs
{
    public static string Sample(string name) => Path.Combine(Places.Root, "tests", "Calb.Tests", "Reading", "Samples", name);

    /// <summary>Reads a table through the command line's options, which are separated by |.</summary>
    public static Tool Convert(string table, string options = "") => Convert(Encoding.UTF8.GetBytes(table), options);

    public static Tool Convert(byte[] file, string options = "") =>
        Tool.Run(file, CancellationToken.None, ["convert", "-", "--json", .. options.Split('|', StringSplitOptions.RemoveEmptyEntries)]);

    public static ProblemFile Read(Tool converted)
    {
        Assert.True(converted.Code == 0, converted.Error);
        return ProblemReader.Attempt(converted.Out, "converted").OrThrow();
    }

    /// <summary>
    /// Each task as id=times&lt;predecessors, then the unit: <c>1=6/9 2=8/-&lt;1 s</c>.
    /// The times are the operators', then the cobots', then any joint one; ~ marks an estimate.
    /// </summary>
    public static string Sketch(Problem problem)
    {
        List<IReadOnlyList<string>> crews = [.. problem.Resources.OrderBy(resource => resource.Kind).Select(resource => new[] { resource.Name })];
        crews.AddRange(problem.Tasks.SelectMany(task => task.Ways).Where(way => way.Resources.Count > 1).Take(1).Select(way => way.Resources));
        string Times(AssemblyTask task) =>
            string.Join('/', crews.Select(task.WayOf).Select(way => way is null ? "-" : (way.IsEstimate ? "~" : "") + Text.Number(way.Time)));
        return string.Join(' ', problem.Tasks.Select(task =>
            $"{task.Id}={Times(task)}{(task.Predecessors.Count > 0 ? "<" : "")}{string.Join(',', task.Predecessors)}").Append(problem.Unit)).TrimEnd();
    }

    /// <summary>All that a file says, with ways and crews in a fixed order.</summary>
    public static string Everything(ProblemFile file) => ProblemJson.Line(new ProblemFile(file.Problem.With(file.Problem.Tasks.Select(task => task with
    {
        Ways = [.. task.Ways.Select(way => new Way(way.Time, way.Resources.Order(StringComparer.Ordinal)) { IsEstimate = way.IsEstimate }).OrderBy(way =>
            way.Label, StringComparer.Ordinal)],
    })))
    {
        Stations = file.Stations,
        Cobots = file.Cobots,
        CycleTime = file.CycleTime,
        Placements = file.Placements,
    });

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        using var stream = new MemoryStream();
        fill(workbook);
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    /// <summary>Adds a sheet from rows of cells separated by |. Digits become numbers.</summary>
    public static IXLWorksheet Sheet(this XLWorkbook workbook, string name, params string[] rows)
    {
        IXLWorksheet sheet = workbook.AddWorksheet(name);
        foreach ((int row, string line) in rows.Index())
        {
            foreach ((int column, string text) in line.Split('|').Index().Where(cell => cell.Item.Length > 0))
                sheet.Cell(row + 1, column + 1).Value = text.HasOnly("0123456789.")
                    ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : text;
        }

        return sheet;
    }

    /// <summary>The warnings of a reading that succeeded, one on each line.</summary>
    public static string Warnings(Tool run)
    {
        Assert.True(run.Code == 0, run.Error);
        return string.Join('\n', run.Error.Split('\n').Where(Warning.Is));
    }

    public static void AssertSketch(string table, string options, string expected) =>
        Assert.Equal(expected, Sketch(Read(Convert(table, options)).Problem));

    public static void AssertRefused(Tool run, string words)
    {
        Assert.True(run.Code == 2, $"exit code {run.Code}: {run.Error} {run.Out}");
        Assert.All(words.Split('|'), word => Assert.Contains(word, run.Error, StringComparison.Ordinal));
    }
}
