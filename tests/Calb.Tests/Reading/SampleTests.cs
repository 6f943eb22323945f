using System.Globalization;
using System.Text;
using System.Text.Json;
using Calb.Documents;

namespace Calb.Tests.Reading;

public class SampleTests
{
    public static TheoryData<string> Expected() => [.. File.ReadLines(Inputs.Sample("expected.csv")).Skip(1), "french.xls,10,11,52.5,"];

    [Theory]
    [MemberData(nameof(Expected))]
    public void A_sample_gives_its_result_or_a_refusal_that_names_the_cause(string line)
    {
        string[] expected = line.Split(',');
        string path = Inputs.Sample(expected[0]);
        Tool solved = Tool.Run("solve", path, "--json");
        if (expected[1] == "")
        {
            Inputs.AssertRefused(solved with { Error = solved.Error.Replace(path, "", StringComparison.Ordinal) }, expected[4].Replace(' ', '|'));
            return;
        }

        JsonElement read = Tool.Run("inspect", path, "--json").Json;
        Assert.Equal(expected[1..4], new[] { read.GetProperty("tasks").GetRawText(), read.GetProperty("arcs").GetRawText(),
            solved.Json.GetProperty("makespan").GetRawText() });
    }

    [Fact]
    public void Every_benchmark_file_loads_with_the_counts_that_a_plain_scan_gives()
    {
        string[] folders = ["cases", "cobot-lines", "salbp-otto", "salbp-scholl", "stations"];
        string[] paths = [.. folders.SelectMany(folder => Directory.EnumerateFiles(Places.Shared($"data/{folder}"), "*", SearchOption.AllDirectories))
            .Where(path => Path.GetExtension(path) is ".csv" or ".IN2" or ".alb" && Path.GetFileName(path) is var name
            && !name.StartsWith("known", StringComparison.Ordinal) && name != "published.csv")];
        Assert.True(paths.Length > 3000);
        foreach (string path in paths)
        {
            string[] lines = [.. File.ReadLines(path, Encoding.Latin1).Select(line => line.Trim()).Where(line => line.Length > 0)];
            static int Count(string list) => list.Split([' ', ',', ';', '"'], StringSplitOptions.RemoveEmptyEntries).Distinct().Count();
            static int Whole(string text) => int.Parse(text, CultureInfo.InvariantCulture);
            int Pairs(IEnumerable<string> part) => part.TakeWhile(line => line is not ("-1,-1" or "<end>")).Distinct().Count();
            string[] figures = lines[1].Split(',');
            (int, int, int?, int?, decimal?) expected = Path.GetExtension(path) switch
            {
                ".IN2" => (Whole(lines[0]), Pairs(lines.Skip(Whole(lines[0]) + 1)), null, null, null),
                ".alb" => (Whole(lines[1]), Pairs(lines.SkipWhile(line => line != "<precedence relations>").Skip(1)), null, null, Whole(lines[3])),
                _ when lines[0][0] == 'F' => (Whole(figures[3]), lines.Skip(3).Sum(line => Count(line.Split(',', 5)[4])), Whole(figures[1]),
                    Whole(figures[2]), null),
                _ => (lines.Length - 1, lines.Skip(1).Sum(line => Count(line.Split(',')[Array.IndexOf(lines[0].Split(','), "predecessors")])),
                    null, null, null),
            };
            ProblemFile file = ProblemReader.Read(path);
            Assert.Equal((path, expected, ""),
                (path, (file.Problem.Tasks.Count, file.Problem.Graph.ArcCount, file.Stations, file.Cobots, file.CycleTime), string.Concat(file.Notes)));
        }
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void The_examples_read_the_same_in_other_encodings_separators_cases_and_spellings(string locale)
    {
        Assert.SkipUnless(CultureInfo.GetCultures(CultureTypes.AllCultures).Length > 1, "This machine has no locales.");
        CultureInfo.CurrentCulture = new CultureInfo(locale);
        Encoding[] encodings = [new UTF8Encoding(true), Encoding.Unicode, new UnicodeEncoding(true, false), Encoding.UTF32, Encoding.Latin1];
        foreach (string path in Directory.GetFiles(Path.Combine(Places.Root, "examples"), "*.csv"))
        {
            ProblemFile original = ProblemReader.Read(path);
            List<object?[]> rows = ProblemTable.Rows(original);
            foreach ((int at, Encoding encoding) in encodings.Index())
            {
                foreach (char separator in ",;\t|")
                {
                    string Spell(object? cell) => cell is not decimal number ? (string?)cell ?? ""
                        : (at % 2 == 0 ? Text.Number(number) : number.ToString("0.0000", CultureInfo.InvariantCulture)).Replace('.', at < 3 ? ',' : '.');
                    IEnumerable<string> lines = rows.Select((row, down) =>
                        string.Join(separator, row.Select(Spell).Select(cell => down == 0 && at > 1 ? cell.ToUpperInvariant() : cell)
                        .Select(cell => at == 4 || cell.HasAny($"\"{separator}") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell)));
                    byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(string.Join(at == 3 ? "\r" : "\r\n", lines))];
                    Assert.Equal(Inputs.Everything(original), Inputs.Everything(ProblemReader.Attempt(bytes, path).OrThrow()), ignoreCase: true);
                }
            }
        }
    }

    [Theory]
    [InlineData(1254, "İş;Açıklama;İşçi Süresi;Öncül\n1;Sık;5;", "Sık")]
    [InlineData(1250, "Operacja;Nazwa;Czas;Poprzedzające\n1;Złóż;5;", "Złóż")]
    [InlineData(1251, "Номер;Название;Время\n1;Сборка;5", "Сборка")]
    [InlineData(1251, "task,name,time\n1,Сборка рамы,5", "Сборка рамы")]
    [InlineData(850, "Vorgang;Bezeichnung;Zeit;Vorgänger\n1;Prüfen;5;", "Prüfen")]
    [InlineData(1252, "task;name;time\n1;Français présent;5", "Français présent")]
    [InlineData(1252, "task;name;time\n1;Miçs Dätî;5", "Miçs Dätî")]
    [InlineData(10000, "Tâche;Libellé;Durée\n1;Contrôle;5", "Contrôle")]
    [InlineData(936, "工序,名称,时间,紧前工序\n1,装配,5,", "装配")]
    public void A_code_page_is_told_by_the_headers(int page, string table, string name) =>
        Assert.Equal(name, Inputs.Read(Inputs.Convert(CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetBytes(table))).Problem.Tasks[0].Name);

    [Fact]
    public void One_stray_byte_does_not_spoil_the_rest_of_a_UTF8_file() =>
        Assert.Equal("Öl füllen, prüfen",
            Inputs.Read(Inputs.Convert([.. "task;name;time\n1;Öl füllen, prüfen;5\n2;"u8, 0xE9, .. ";4"u8])).Problem.Tasks[0].Name);
}
