using System.Security;
using Calb.Documents;
using static Calb.Tests.Reading.WorkbookXml;

namespace Calb.Tests.Reading;

/// <summary>What a cell holds is found however the workbook was written.</summary>
public class WorkbookFormatTests
{
    private const string Failed = "<c t='e'><v>#N/A</v></c>", FailedCell = "the error \"#N/A\" Error";

    /// <summary>
    /// LibreOffice 7.4 saved one workbook in three formats. Its hidden sheet has a row for each kind of cell.
    /// </summary>
    [Theory]
    [InlineData("xlsx", "B21 B22")]
    [InlineData("ods", "B21 B22")]
    [InlineData("xls", "B21")]
    public void Every_format_gives_the_same_cells(string extension, string struck)
    {
        byte[] file = Saved(extension);
        Grid cells = Workbook.Read(file, "book")[1];
        string[] expected =
        [
            "number|5.5 Number", "percent|0.15 Number %", "percent label|0.15 Number %", "unit|1.5 Number min",
            "unit in two sections|4 Number s", "padded|007 Number", "elapsed|25:30:00 Clock", "clock|0:01:30.5 Clock",
            "short clock|1:30 ShortClock", "tagged clock|0:01:30 Clock", "seconds|0:02:00 Clock", "typed clock|1:30",
            "date|2024-03-02 Date", "flag|TRUE", "formula|11 Number", "failed|the error \"#DIV/0!\" Error",
            $"missing|{FailedCell}", "empty formula", "spaces|a   b\nc", "repeated|3 Number|3 Number|3 Number",
            "struck|old", "partly struck|1 2", "hidden|1 Number", "merged down|press", "below|press ^",
            "merged across|9 Number", "comment|2 Number",
        ];
        Assert.Equal(expected, Sketch(cells).Split(" / "));
        Assert.True(cells.IsHidden);
        Assert.Equal([22], cells.HiddenRows);
        Assert.Equal(struck, string.Join(' ', cells.Struck.Select(spot => cells.Address(spot.Row, spot.Column))));
        Assert.Equal([new Spot(25, 2)], cells.Covered);
        Assert.Equal("1=1.5 2=2<1 3=2<1,2 min", Inputs.Sketch(Inputs.Read(Inputs.Convert(file)).Problem));
    }

    [Theory]
    [InlineData("xlsx")]
    [InlineData("ods")]
    [InlineData("xls")]
    public void Half_a_workbook_is_called_damaged(string extension) =>
        Inputs.AssertRefused(Inputs.Convert(Saved(extension)[..4000]), "damaged");

    /// <summary>In this file a cell's length is at byte 2487, its column at 2491, and a sheet's rows at 3459.</summary>
    [Theory]
    [InlineData(2488, "01010101")]
    [InlineData(2487, "FFFF")]
    [InlineData(2491, "0101")]
    [InlineData(3461, "7F7F7F")]
    public void An_xls_with_a_false_length_column_or_count_of_rows_is_called_damaged(int at, string hex)
    {
        byte[] file = File.ReadAllBytes(Inputs.Sample("french.xls"));
        Convert.FromHexString(hex).CopyTo(file, at);
        Inputs.AssertRefused(Inputs.Convert(file), "damaged");
    }

    [Fact]
    public void An_xls_whose_sectors_form_a_loop_is_called_damaged()
    {
        byte[] file = Saved("xls");
        int table = 512 * (1 + BitConverter.ToInt32(file, 76));
        int directory = BitConverter.ToInt32(file, 48);
        BitConverter.GetBytes(directory).CopyTo(file, table + (4 * directory));
        Inputs.AssertRefused(Inputs.Convert(file), "damaged");
    }

    [Fact]
    public void Zeros_that_pad_a_text_are_dropped() =>
        Assert.Equal("Fit", CellOf("<c t='inlineStr'><is><t>Fit _x0000_</t></is></c>"));

    [Theory]
    [InlineData("XL/Worksheets/Sheet1.XML", "worksheets/sheet1.xml")]
    [InlineData(@"xl\worksheets\sheet1.xml", "worksheets/sheet1.xml")]
    [InlineData("xl/worksheets/sheet1.xml", @"worksheets\sheet1.xml")]
    [InlineData("/xl/worksheets/sheet1.xml", "/xl/worksheets/sheet1.xml")]
    [InlineData("xl/worksheets/sheet1.xml", "xl/worksheets/sheet1.xml")]
    [InlineData("my sheets/a.xml", "../my%20sheets/./a.xml")]
    public void A_part_is_found_under_any_spelling(string name, string target)
    {
        Dictionary<string, string> parts = Parts(Rows(Failed));
        parts.Remove("xl/worksheets/sheet1.xml", out string sheet);
        parts[name] = sheet;
        parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].Replace("worksheets/sheet1.xml", target);
        Assert.Equal(FailedCell, Sketch(Sheet(Zip(parts))));
    }

    [Fact]
    public void Strict_namespaces_prefixes_and_missing_addresses_are_read()
    {
        Dictionary<string, string> parts = Parts("""
            <x:cols xmlns:x="s"><x:col min="1" max="2"/></x:cols>
            <x:sheetData xmlns:x="http://purl.oclc.org/ooxml/spreadsheetml/main">
              <x:row r="2"><x:c/><x:c t="inlineStr"><x:is><x:t>a</x:t></x:is></x:c></x:row>
              <x:row hidden="true"><x:c r="b3"><x:v>1</x:v></x:c><x:c t="e"><x:v>#N/A</x:v></x:c></x:row>
              <x:row ht="0"><x:c><x:v>2</x:v></x:c></x:row>
              <x:row hidden="false"><x:c><x:v>3</x:v></x:c></x:row>
            </x:sheetData>
            """);
        Grid sheet = Sheet(Zip(parts.ToDictionary(part => part.Key,
            part => part.Value.Replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/officeDocument"))));
        Assert.Equal($" / |a / |1 Number|{FailedCell} / 2 Number / 3 Number", Sketch(sheet));
        Assert.Equal([2, 3], sheet.HiddenRows);
    }

    [Theory]
    [InlineData("0:01:30 Clock", 19, 21, 33, 35, 45, 46, 47, 53, 56, 76, 78, 79, 80)]
    [InlineData("0:01:30 Clock", 18, 20, 22, 32, 34, 52, 55, 75, 77)]
    [InlineData("1899-12-31 Date", 14, 17, 27, 31, 36, 50, 58, 71, 81)]
    [InlineData("0.00104166666666667 Number %", 9, 10, 67, 68)]
    [InlineData("0.00104166666666667 Number", 0, 2, 11, 37, 49, 60)]
    public void Built_in_formats_of_every_locale_are_known(string expected, params int[] ids) => Assert.All(ids, id =>
        Assert.Equal(expected, CellOf("<c s='0'><v>1.0416666666666667E-3</v></c>", $"<cellXfs><xf numFmtId='{id}'/></cellXfs>")));

    [Theory]
    [InlineData("[$-F400]h:mm:ss\\ AM/PM", "0.0625", "1:30:00 Clock")]
    [InlineData("[$-x-systime]General", "0.0625", "1:30:00 Clock")]
    [InlineData("[DBNum1][$-804]h\"时\"mm\"分\";@", "0.0625", "1:30 ShortClock")]
    [InlineData("h\" hours \"mm", "0.0625", "1:30 ShortClock")]
    [InlineData("[ช]:นน:ทท", "1.0625", "25:30:00 Clock")]
    [InlineData("[m]\" min\"", "0.0625", "1:30:00 Clock")]
    [InlineData("[h]:mm:ss", "-0.0625", "-1:30:00 Clock")]
    [InlineData("mm:ss", "5", "1900-01-05 Date")]
    [InlineData("mmm", "45353", "2024-03-02 Date")]
    [InlineData("[Red]0.0_);(0.0)", "5", "5 Number")]
    [InlineData("[Magenta]0.00E+00", "5", "5 Number")]
    [InlineData("0.0 s", "5", "5 Number s")]
    [InlineData("[$-407]0.0\" Min\"_)", "5", "5 Number min")]
    [InlineData("0.0\\ %", "0.5", "0.5 Number %")]
    [InlineData("0_%", "5", "5 Number")]
    [InlineData("#\\:00\\:00", "130", "0:01:30")]
    public void A_format_code_says_what_the_number_is(string code, string value, string expected) =>
        Assert.Equal(expected, CellOf($"<c s='0'><v>{value}</v></c>", Styled(code)));

    [Theory]
    [InlineData("00:01:30.500", "mm:ss", "0:01:30.5 Clock")]
    [InlineData("T00:01:30", "General", "0:01:30 Clock")]
    [InlineData("1899-12-30T00:01:29.9999999", "h:mm:ss", "0:01:30 Clock")]
    [InlineData("1899-12-31T01:30:00Z", "h:mm", "1:30 ShortClock")]
    [InlineData("PT25H1M", "General", "25:01:00 Clock")]
    [InlineData("2024-03-02", "General", "2024-03-02 Date")]
    public void Dates_and_times_may_be_stored_as_ISO_text(string value, string code, string expected) =>
        Assert.Equal(expected, CellOf($"<c t='d' s='0'><v>{value}</v></c>", Styled(code)));

    [Theory]
    [InlineData("h:mm:ss", "0.0625", "1:30:00 Clock")]
    [InlineData("d-mmm", "43891", "2024-03-02 Date")]
    public void Days_may_count_from_1904(string code, string value, string expected) =>
        Assert.Equal(expected, CellOf($"<c s='0'><v>{value}</v></c>", Styled(code), "<workbookPr date1904='true'/>"));

    [Theory]
    [InlineData("<c t='str'><f>X</f><v></v></c>", "", "")]
    [InlineData("<c t='str'><f>X</f></c>", "", "a formula without a stored value Error")]
    [InlineData("<c><f>X</f><v/></c>", "", "a formula without a stored value Error")]
    [InlineData("<c><f>X</f><v>0</v></c>", "", "0 Number")]
    [InlineData("<c><f>X</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>", "a formula without a stored value Error")]
    [InlineData("<c><f>X</f><v>0</v></c><c><f>Y</f><v>2</v></c>", "<calcPr fullCalcOnLoad='1'/>", "0 Number|2 Number")]
    public void A_formula_that_was_never_calculated_is_no_value(string cells, string settings, string expected) =>
        Assert.Equal(expected, CellOf(cells, settings: settings));

    [Fact]
    public void A_text_is_its_runs_without_the_guide_to_pronunciation() => Assert.Equal("組立\r_x0041_", Sketch(Sheet(Zip(Parts(
        Rows("<c t='s'><v>0</v></c>"),
        strings: "<si><r><t>組</t></r><r><t>立_x000D__x005F_x0041_</t></r><rPh><t>クミタテ</t></rPh></si>")))));

    [Fact]
    public void A_style_with_a_fallback_counts_once() => Assert.Equal("0.5 Number %", CellOf("<c s='1'><v>0.5</v></c>",
        "<cellXfs><AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback></AlternateContent><xf numFmtId='9'/></cellXfs>"));

    [Theory]
    [InlineData("xl/workbook.bin", "", ".xlsb|.xlsx")]
    [InlineData("Index/Document.iwa", "", "Apple Numbers|Export")]
    [InlineData("word/document.xml", "", "Word document")]
    [InlineData("tasks.csv", "", "zip archive|Unpack")]
    [InlineData("content.xml", "<document><body><text/></body></document>", "OpenDocument text")]
    public void Other_zip_files_are_refused_by_name(string part, string content, string words) =>
        Inputs.AssertRefused(Inputs.Convert(Zip([new(part, content)])), words);

    [Fact]
    public void A_locked_ods_asks_for_a_copy_without_the_password() => Inputs.AssertRefused(Inputs.Convert(Zip(
    [
        new("content.xml", "?"),
        new("META-INF/manifest.xml", "<manifest><file-entry/><file-entry><encryption-data/></file-entry></manifest>"),
    ])), "password");

    [Fact]
    public void Repeats_groups_and_filters_of_an_ods_keep_every_row_in_its_place()
    {
        Grid sheet = Sheet(Flat("""
            <t:table-column/><t:table-column t:number-columns-repeated="16383" t:default-cell-style-name="child"/>
            <t:table-header-rows><t:table-row t:number-rows-repeated="2">
              <t:table-cell/><t:table-cell t:number-columns-repeated="2"><o:annotation><p>ask</p></o:annotation><p>a</p></t:table-cell>
            </t:table-row></t:table-header-rows>
            <t:table-row-group><t:table-row t:visibility="filter">
              <t:table-cell o:value-type="boolean" o:boolean-value="false"/><t:table-cell t:number-columns-repeated="16383"/>
            </t:table-row></t:table-row-group>
            <t:table-row t:number-rows-repeated="1048573" t:visibility="collapse"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
            """, """
            <s:style s:name="parent" s:family="table-cell"><s:text-properties s:text-line-through-style="solid"/></s:style>
            <s:style s:name="child" s:family="table-cell" s:parent-style-name="parent"/>
            """));
        Assert.Equal("|a|a / |a|a / FALSE", Sketch(sheet));
        Assert.Equal([2], sheet.HiddenRows);
        Assert.Equal(4, sheet.Struck.Count);
    }

    [Theory]
    [InlineData("t:formula='of:=1/0' o:value-type='float' o:value='0'", "<p>Err:502</p>", "the error \"Err:502\" Error")]
    [InlineData("t:formula='of:=NA()' o:value-type='error'", "<p>#N/A</p>", FailedCell)]
    [InlineData("t:formula='of:=A2' o:value-type='float' o:value='7'", "<p>###</p>", "7 Number")]
    [InlineData("t:formula='of:=A2'", "", "a formula without a stored value Error")]
    [InlineData("o:value-type='time' o:time-value='PT48H00M01.25S'", "", "48:00:01.25 Clock")]
    [InlineData("o:value-type='percentage' o:value='1.1'", "", "1.1 Number %")]
    public void An_ods_cell_is_read_by_its_type(string attributes, string content, string expected) =>
        Assert.Equal(expected, Sketch(Sheet(Flat($"<t:table-row><t:table-cell {attributes}>{content}</t:table-cell></t:table-row>"))));

    [Theory]
    [InlineData(2_000_000_000, 1)]
    [InlineData(1, 2_000_000_000)]
    [InlineData(100_000, 3_000)]
    public void A_value_that_is_repeated_past_the_limits_is_refused(int rows, int columns) => Inputs.AssertRefused(Inputs.Convert(Flat(
        $"<t:table-row t:number-rows-repeated='{rows}'><t:table-cell t:number-columns-repeated='{columns}'><p>1</p></t:table-cell></t:table-row>")),
        "past the limit");

    private static byte[] Saved(string extension) => File.ReadAllBytes(Inputs.Sample($"../Workbooks/libreoffice.{extension}"));

    private static string Styled(string code) =>
        $"<numFmts><numFmt numFmtId='164' formatCode='{SecurityElement.Escape(code)}'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs>";

    private static string CellOf(string cell, string styles = "", string settings = "") =>
        Sketch(Sheet(Zip(Parts(Rows(cell), styles, settings))));
}
