using System.Buffers.Binary;

namespace Calb.Documents;

/// <summary>The cells of one sheet that hold an error, with its name, and those that are struck through.</summary>
internal sealed record SheetMarks(Dictionary<Spot, string> Errors, HashSet<Spot> Struck);

/// <summary>
/// Finds in the records of an .xls workbook what ExcelDataReader does not tell: errors such as #DIV/0!, which it reads
/// as empty cells, and fonts that are struck through. A record is a type, a length and its data.
/// </summary>
internal sealed class LegacyMarks
{
    private const int Formula = 0x06, Formula3 = 0x206, Formula4 = 0x406, End = 0x0A, Password = 0x2F, Font = 0x31;
    private const int SheetEntry = 0x85, Style = 0xE0, Begin = 0x809, FlagOrError = 0x205, NumberRun = 0xBD;
    private const int Number = 0x203, ShortNumber = 0x27E, Label = 0x204, SharedLabel = 0xFD, RichLabel = 0xD6;
    private const int Dimensions = 0x200;

    /// <summary>No spreadsheet has more. The library would go through as many as a damaged sheet claims.</summary>
    private const int MostRows = 1 << 20;

    private readonly byte[] records;
    private readonly List<int> sheetStarts = [];
    private readonly List<bool> struckStyles = [];
    private readonly bool isEncrypted;

    public LegacyMarks(byte[] records)
    {
        this.records = records;
        List<bool> struckFonts = [];
        foreach (Record record in Substream(0))
        {
            ReadOnlySpan<byte> data = record.Data.Span;
            isEncrypted |= record.Type == Password;
            if (record.Type == Font && data.Length > 2)
                AddFont(struckFonts, isStruck: (data[2] & 0x08) != 0);
            else if (record.Type == Style && data.Length > 2)
                struckStyles.Add(struckFonts.ElementAtOrDefault(Word(data, 0)));
            else if (record.Type == SheetEntry && data is [_, _, _, _, _, 0, ..])
                sheetStarts.Add(BinaryPrimitives.ReadInt32LittleEndian(data));
        }

        // Before Excel 5 a file was one sheet.
        if (sheetStarts.Count == 0)
            sheetStarts.Add(0);
    }

    /// <param name="position">From 0, among the worksheets. Charts and macros do not count.</param>
    public SheetMarks OfSheet(int position)
    {
        var marks = new SheetMarks([], []);
        if (isEncrypted || position >= sheetStarts.Count)
            return marks;
        foreach (Record record in Substream(sheetStarts[position]))
        {
            if (record is { Type: Dimensions, Data.Length: >= 12 }
                && BinaryPrimitives.ReadInt32LittleEndian(record.Data.Span[4..]) > MostRows)
                throw new InvalidDataException("A sheet claims too many rows.");
            if (record.Data.Length >= 8)
                Mark(record.Type, record.Data.Span, marks);
        }

        return marks;
    }

    /// <summary>No font has the number 4.</summary>
    private static void AddFont(List<bool> struckFonts, bool isStruck)
    {
        if (struckFonts.Count == 4)
            struckFonts.Add(false);
        struckFonts.Add(isStruck);
    }

    private static int Word(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadUInt16LittleEndian(data[at..]);

    private static string ErrorName(byte code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => "",
    };

    /// <summary>A cell's record starts with its row, its column and its style.</summary>
    private void Mark(int type, ReadOnlySpan<byte> data, SheetMarks marks)
    {
        var spot = new Spot(Word(data, 0), Word(data, 2));
        if (type == FlagOrError && data[7] == 1)
            marks.Errors[spot] = ErrorName(data[6]);
        else if (type is Formula or Formula3 or Formula4 && data[6..] is [2, _, var code, _, _, _, 0xFF, 0xFF, ..])
            marks.Errors[spot] = ErrorName(code);

        // A run has six bytes for each number, and then its last column.
        int cells = type switch
        {
            NumberRun => (data.Length - 6) / 6,
            Formula or FlagOrError or Number or ShortNumber or Label or SharedLabel or RichLabel => 1,
            _ => 0,
        };
        for (int at = 0; at < cells; at++)
        {
            if (struckStyles.ElementAtOrDefault(Word(data, 4 + (6 * at))))
                marks.Struck.Add(spot with { Column = spot.Column + at });
        }
    }

    /// <summary>
    /// The records of the workbook's settings or of one sheet, without those of the charts that lie on it.
    /// </summary>
    private IEnumerable<Record> Substream(int start)
    {
        int depth = 0;
        for (int at = start; at >= 0 && at <= records.Length - 4;)
        {
            int type = Word(records, at);
            int length = Word(records, at + 2);

            // After a false length the library would take scraps for records, and lose cells without a word.
            if (length > records.Length - at - 4 || (type == Begin && depth > 0 && !IsChart(at)))
                throw new InvalidDataException("A record runs past the end of its sheet.");
            if (type == Begin)
                depth++;
            else if (type == End && depth <= 1)
                yield break;
            else if (type == End)
                depth--;
            else if (depth <= 1)
                yield return new Record(type, records.AsMemory(at + 4, length));
            at += 4 + length;
        }
    }

    /// <summary>
    /// Whether the substream that begins here is a chart, which alone may lie within a sheet. Encryption spares this
    /// record.
    /// </summary>
    private bool IsChart(int begin) => records.AsSpan(begin) is [_, _, _, _, _, _, 0x20, 0, ..];

    private readonly record struct Record(int Type, ReadOnlyMemory<byte> Data);
}
