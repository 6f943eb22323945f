using System.Xml;

namespace Calb.Documents;

/// <summary>
/// Tells a workbook's format by its content, and reads its sheets. Formulas give their stored values.
/// </summary>
internal static class Workbook
{
    public const string SaveAgain = "Open it in a spreadsheet program, and save the table as .xlsx or CSV.";
    public const string CopyTable = "Copy the table into a spreadsheet, and save that as .xlsx or CSV.";

    /// <summary>A flat OpenDocument file names its kind after its namespaces, which take some 3,000 bytes.</summary>
    private const int FlatHeaderBytes = 16 << 10;

    public static bool Is(ReadOnlySpan<byte> bytes) => IsZip(bytes) || IsLegacy(bytes) || IsFlat(bytes);

    /// <returns>At least one sheet.</returns>
    /// <exception cref="InputException">It is damaged, locked, too large, or of a format that is not read.</exception>
    public static List<Grid> Read(byte[] bytes, string name)
    {
        var size = new WorkbookSize(name);
        try
        {
            List<Grid> sheets = IsZip(bytes) ? ReadPackage(bytes, size)
                : IsLegacy(bytes) ? LegacyWorkbook.Read(bytes, size)
                : OpenDocumentWorkbook.ReadFlat(bytes, size);
            return sheets.Count > 0 ? sheets : throw Damaged(name);
        }
        catch (Exception error) when (error is XmlException or InvalidDataException or IOException or NotSupportedException)
        {
            throw Damaged(name);
        }
    }

    public static InputException Damaged(string name) =>
        new(name, "the file is damaged, or is not a workbook. "
            + "Open it in a spreadsheet program, and save it again as .xlsx or CSV.");

    public static InputException Locked(string name) =>
        new(name, "the workbook is protected by a password. Save a copy without one.");

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <summary>A compound file, or the bare records of the earliest versions of Excel.</summary>
    private static bool IsLegacy(ReadOnlySpan<byte> bytes) =>
        bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    private static bool IsFlat(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'<', ..] or [0xEF, 0xBB, 0xBF, (byte)'<', ..]
        && bytes[..Math.Min(bytes.Length, FlatHeaderBytes)].IndexOf("vnd.oasis.opendocument.spreadsheet"u8) >= 0;

    private static List<Grid> ReadPackage(byte[] bytes, WorkbookSize size)
    {
        using var package = new WorkbookPackage(bytes, size.File);
        string? main = OpenXmlWorkbook.MainPart(package);
        if (OtherKind(package, main) is { } refusal)
            throw new InputException(size.File, refusal);
        return main is null ? OpenDocumentWorkbook.Read(package, size) : OpenXmlWorkbook.Read(package, main, size);
    }

    /// <summary>What to say of a zip file that is neither an Open XML nor an OpenDocument workbook.</summary>
    private static string? OtherKind(WorkbookPackage package, string? main)
    {
        if (main is not null && main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase))
            return $"this is an Excel binary workbook (.xlsb), a format that calb does not read. {SaveAgain}";
        if (package.Has("word/document.xml"))
            return $"this is a Word document, not a workbook. {CopyTable}";
        if (package.Has("ppt/presentation.xml"))
            return $"this is a PowerPoint presentation, not a workbook. {CopyTable}";
        if (main is not null || package.Has("content.xml") || package.Has("encrypted-package"))
            return null;
        if (package.HasEnding(".iwa") || package.HasEnding("Index.zip"))
            return "this is an Apple Numbers or Pages file, a format that calb does not read. Export it to Excel or CSV.";
        return package.Has("[Content_Types].xml") || package.Has("xl/sharedStrings.xml")
            ? $"the workbook is damaged: its list of sheets is missing. {SaveAgain}"
            : "this is a zip archive, not a workbook. Unpack it, and name the file in it that holds the table.";
    }
}
