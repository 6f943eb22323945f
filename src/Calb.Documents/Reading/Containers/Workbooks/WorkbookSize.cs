namespace Calb.Documents;

/// <summary>
/// Holds all the sheets of a workbook together to the limits. A few bytes can repeat a cell a million times.
/// </summary>
internal sealed class WorkbookSize(string file)
{
    private const int MostSheets = 5_000;
    private const string SaveAlone = "Save the sheet with the tasks alone.";

    private int sheets;
    private long cells;
    private long letters;

    /// <summary>The workbook's name in messages.</summary>
    public string File => file;

    public static InputException UnpacksTooFar(string file) => new(file,
        $"the workbook unpacks to more than the limit of {Text.Number(ReadLimits.UnpackedMegabytes)} MB. {SaveAlone}");

    public SheetBuilder NewSheet()
    {
        sheets++;
        if (sheets > MostSheets)
            throw new InputException(file, $"this is past the limit of {Text.Count(MostSheets, "sheet")}. {SaveAlone}");
        return new SheetBuilder(this);
    }

    public void AddCells(int count)
    {
        cells += count;
        if (cells > ReadLimits.Cells)
            throw Container.TooManyCells(file);
    }

    public void AddText(string text)
    {
        letters += text.Length;
        if (letters > ReadLimits.UnpackedMegabytes << 20)
            throw UnpacksTooFar(file);
    }
}
