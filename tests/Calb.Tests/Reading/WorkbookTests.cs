using System.IO.Compression;
using Calb.Documents;
using ClosedXML.Excel;

namespace Calb.Tests.Reading;

public class WorkbookTests
{
    private static readonly string[] TwoTasks = ["task|operator", "1|5", "2|4"];

    [Fact]
    public void Two_tables_are_both_named_and_the_sheet_option_settles_it()
    {
        byte[] file = Inputs.Workbook(workbook =>
        {
            workbook.Sheet("Pump", TwoTasks);
            workbook.Sheet("Valve", "task|operator", "1|7");
            workbook.Sheet("Old", "task|operator", "1|9").Hide();
        });
        Inputs.AssertRefused(Inputs.Convert(file), "\"Pump\" and \"Valve\" each|--sheet");
        Assert.Equal("1=7", Sketch(file, "--sheet|valve"));
        Assert.Equal("1=9", Sketch(file, "--sheet|3"));
    }

    [Theory]
    [InlineData("0.0\" min\"", "1=5 2=4 min")]
    [InlineData("0\\ \\s", "1=5 2=4 s")]
    [InlineData("General\" sec\"", "1=5 2=4 s")]
    [InlineData("0.0\" pcs\"", "1=5 2=4")]
    public void A_unit_in_a_number_format_counts(string format, string expected) =>
        Assert.Equal(expected, Sketch(Inputs.Workbook(workbook => workbook.Sheet("A", TwoTasks).Range("B2:B3").Style.NumberFormat.Format = format)));

    [Fact]
    public void One_cell_formatted_as_minutes_among_bare_numbers_is_refused() => Inputs.AssertRefused(
        Inputs.Convert(Inputs.Workbook(workbook => workbook.Sheet("A", TwoTasks).Cell("B2").Style.NumberFormat.Format = "0.0\" min\"")), "B3|no unit");

    [Fact]
    public void A_time_merged_over_two_resources_is_refused() => Inputs.AssertRefused(
        Inputs.Convert(Inputs.Workbook(workbook => workbook.Sheet("A", "task|operator|cobot", "1|5|6", "2|4").Range("B3:C3").Merge())), "B3|merged over");

    [Fact]
    public void A_row_that_is_struck_through_gets_a_warning()
    {
        Tool run = Inputs.Convert(Inputs.Workbook(workbook =>
        {
            IXLWorksheet sheet = workbook.Sheet("A", TwoTasks);
            sheet.Range("A2:B2").Style.Font.Bold = true;
            sheet.Range("A3:B3").Style.Font.Strikethrough = true;
        }));
        Assert.Contains("struck through were read like the others, in row 3.", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_hidden_sheet_is_never_the_default() => Inputs.AssertRefused(Inputs.Convert(Inputs.Workbook(workbook =>
    {
        workbook.Sheet("Cover", "Pump");
        workbook.Sheet("Old", TwoTasks).Hide();
    })), "--sheet \"Old\"");

    [Theory]
    [InlineData("Links", "Predecessor|Successor", "1|2", "1|3")]
    [InlineData("Sheet2", "Task|Predecessors", "1|-", "2|1", "3|1")]
    [InlineData("Sheet2", "Task|Followers", "1|2, 3")]
    [InlineData("Sheet2", "No|From task|To task", "1|1|2", "2|1|3")]
    [InlineData("Vorrang", "1|2", "1|3")]
    [InlineData("Sheet2", "|1|2|3", "1|0|0|0", "2|1|0|0", "3|x||")]
    public void Arcs_come_from_a_second_sheet(string name, params string[] rows) => Assert.Equal("1=5 2=4<1 3=3<1", Sketch(Inputs.Workbook(workbook =>
    {
        workbook.Sheet(name, rows);
        workbook.Sheet("Times", [.. TwoTasks, "3|3"]);
    })));

    [Fact]
    public void A_sheet_named_for_precedence_is_not_passed_over() => Inputs.AssertRefused(Inputs.Convert(Inputs.Workbook(workbook =>
    {
        workbook.Sheet("Times", TwoTasks);
        workbook.Sheet("Precedence", "1 comes before 2");
    })), "sheet Precedence");

    [Fact]
    public void Merged_cells_give_a_zone_to_each_row_and_a_list_several_rows()
    {
        Problem problem = Inputs.Read(Inputs.Convert(Inputs.Workbook(workbook =>
        {
            IXLWorksheet sheet = workbook.Sheet("Plan", "Zone|Task|Time|Predecessors", "Press|1|5", "|2|4", "Bench|3|2|1", "|||2");
            Array.ForEach(["A2:A3", "A4:A5", "B4:B5", "C4:C5"], range => sheet.Range(range).Merge());
        }))).Problem;
        Assert.Equal("1=5 2=4 3=2<1,2", Inputs.Sketch(problem));
        Assert.Equal(["Press", "Press", "Bench"], problem.Tasks.SelectMany(task => task.Zones));
    }

    [Fact]
    public void Numbers_come_out_as_meant_and_rounding_is_said()
    {
        Tool run = Inputs.Convert(Inputs.Workbook(workbook =>
        {
            IXLWorksheet sheet = workbook.Sheet("Plan", [.. TwoTasks, "3|1", "4|1.234"]);
            (sheet.Cell("B2").Value, sheet.Cell("B3").Value, sheet.Cell("B4").Value) = (0.1 + 0.2, 1005.6 - 1000.1, 17.0 / 3);
        }));
        Assert.Equal("1=0.3 2=5.5 3=5.667 4=1.234", Inputs.Sketch(Inputs.Read(run).Problem));
        Assert.Contains("to 5.667 at B4", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_time_cell_of_hours_and_minutes_is_in_doubt_until_the_unit_is_given()
    {
        byte[] file = Inputs.Workbook(workbook => workbook.Sheet("Plan", "task|time", "1|0.0625").Cell("B2").Style.NumberFormat.Format = "h:mm");
        Inputs.AssertRefused(Inputs.Convert(file), "B2|\"1:30\"|--unit s");
        Assert.Equal(("1=90 s", "1=90 min"), (Sketch(file, "--unit|s"), Sketch(file, "--unit|min")));
    }

    [Fact]
    public void A_cell_that_would_read_as_cannot_or_as_another_value_is_refused() => Inputs.AssertRefused(Inputs.Convert(Inputs.Workbook(workbook =>
    {
        IXLWorksheet sheet = workbook.Sheet("Plan", "task|operator|cobot|predecessors", "1|5", "2|4", "3|3", "4|2|6", "5");
        sheet.Cell("C2").Value = XLError.DivisionByZero;
        sheet.Cell("C3").FormulaA1 = "B3*2";
        sheet.Cell("C4").Value = sheet.Cell("D5").Value = new DateTime(2024, 3, 2);
        sheet.Range("B5:B6").Merge();
    })), "C2: the cell holds the error \"#DIV/0!\"|C3: the cell holds a formula without|C4: \"2024-03-02\"|D5: "
        + "predecessor \"2024-03-02\" of task \"4\" is a date|B6: the time \"2\" is merged");

    [Fact]
    public void A_formula_gives_its_stored_value()
    {
        using var workbook = new XLWorkbook();
        using var stream = new MemoryStream();
        workbook.Sheet("Plan", TwoTasks).Cell("B3").FormulaA1 = "B2*1.1";
        workbook.SaveAs(stream, validate: false, evaluateFormulae: true);
        Assert.Equal("1=5 2=5.5", Sketch(stream.ToArray()));
    }

    [Fact]
    public void An_error_in_an_old_workbook_is_refused() =>
        Inputs.AssertRefused(Tool.Run("inspect", Inputs.Sample("french.xls"), "--sheet", "Erreur"), "C2|error");

    [Fact]
    public void A_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var stream = new MemoryStream();
        using (var package = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        using (Stream part = package.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open())
            part.Write(new byte[(ReadLimits.UnpackedMegabytes << 20) + 1]);
        Inputs.AssertRefused(Inputs.Convert(stream.ToArray()), "unpacks|64 MB");
    }

    private static string Sketch(byte[] file, string options = "") => Inputs.Sketch(Inputs.Read(Inputs.Convert(file, options)).Problem);
}
