namespace Calb.Tests.Released;

/// <summary>
/// Repeats the release's runs. Where one reads a table or a plan from written/, it reads what the release stored.
/// </summary>
public sealed class RunTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Runs => [.. Release.List("runs.txt").Keys];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_run_keeps_its_exit_code_fields_figures_and_headers(string name)
    {
        string[] words = Release.List("runs.txt")[name];
        string[] outputs = [.. words.Where((_, at) => IsOutput(words, at))];
        Directory.CreateDirectory(scratch.PathOf("written"));

        Tool run = Tool.Run([.. words.Select(word => outputs.Contains(word) ? scratch.PathOf(word) : Input(word))]);

        Assert.True(run.Code == Release.Code("written/exit-codes.txt", name), $"It ended with {run.Code}: {run.Error}");
        if (words.Contains("--json"))
            JsonPromise.Hold(File.ReadAllText(Release.PathOf($"written/{name}.json")), run.Out);
        Assert.All(outputs.SelectMany(FilesAt), Hold);
    }

    private static bool IsOutput(string[] words, int at) =>
        words[at].Contains('/') && words[at - 1] is "--out" or "--results" or "new";

    private static string Input(string word) => word.Contains('/') ? Release.PathOf(word) : word;

    /// <summary>The files that the release wrote under this name, which may be a folder's.</summary>
    private static string[] FilesAt(string output)
    {
        string[] files =
        [
            .. Directory.GetFiles(Release.PathOf("written"), "*", SearchOption.AllDirectories)
                .Select(file => Path.GetRelativePath(Release.PathOf(""), file).Replace('\\', '/'))
                .Concat(File.ReadLines(Release.PathOf("written/others.txt")))
                .Where(file => file == output || file.StartsWith(output + "/", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(files);
        return files;
    }

    private static string[] Headers(string path) => File.ReadLines(path).First().Split(',');

    private static string[] Sheets(string path)
    {
        using var workbook = new ClosedXML.Excel.XLWorkbook(path);
        return [.. workbook.Worksheets.Select(sheet => sheet.Name)];
    }

    private void Hold(string file)
    {
        string then = Release.PathOf(file);
        string now = scratch.PathOf(file);
        switch (Path.GetExtension(file))
        {
            case ".json" or ".jsonl":
                JsonPromise.Hold(File.ReadAllText(then), File.ReadAllText(now));
                break;
            case ".csv":
                // A script may count the columns, so new ones come last.
                Assert.Equal(Headers(then), Headers(now).Take(Headers(then).Length));
                break;
            case ".xlsx":
                Assert.Superset(Sheets(then).ToHashSet(), Sheets(now).ToHashSet());
                break;
            default:
                Assert.NotEmpty(File.ReadAllText(now));
                break;
        }
    }
}
