using System.Buffers.Binary;
using System.Text;

namespace Calb.Documents;

/// <summary>
/// Takes the workbook's records out of an .xls file, which is a small file system: each stream is a chain of sectors.
/// Every chain is held to the file's size, so a loop in a damaged one cannot fill the memory.
/// </summary>
internal sealed class CompoundFile
{
    private const int HeaderTableSectors = 109;
    private const int EntrySize = 128;
    private const int SmallSectorSize = 64;
    private const int SmallStreamLimit = 4096;

    private readonly byte[] bytes;
    private readonly int sectorSize;

    /// <summary>For each sector, four bytes that name the next.</summary>
    private readonly byte[] table;
    private readonly byte[] directory;

    private CompoundFile(byte[] bytes)
    {
        this.bytes = bytes;
        sectorSize = (Int(bytes, 30) & 0xFFFF) == 12 ? 4096 : 512;
        table = ReadTable();
        directory = Chain(Int(bytes, 48));
    }

    private ReadOnlySpan<byte> Sectors => bytes.AsSpan(Math.Min(sectorSize, bytes.Length));

    /// <exception cref="InputException">It is locked, or is another program's document.</exception>
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public static byte[] WorkbookStream(byte[] bytes, string name)
    {
        // The earliest versions of Excel wrote the records alone.
        if (bytes[0] != 0xD0)
            return bytes;
        var file = new CompoundFile(bytes);
        if (file.EntryOf("EncryptedPackage") is not null)
            throw Workbook.Locked(name);
        if (file.EntryOf("WordDocument") is not null && file.EntryOf("Workbook") is null)
            throw new InputException(name, $"this is a Word document, not a workbook. {Workbook.CopyTable}");
        return file.Stream(file.EntryOf("Workbook") ?? file.EntryOf("Book") ?? throw new InvalidDataException("No workbook."));
    }

    private static int Int(ReadOnlySpan<byte> data, long at) => at >= 0 && at + 4 <= data.Length
        ? BinaryPrimitives.ReadInt32LittleEndian(data[(int)at..])
        : throw new InvalidDataException("A place lies outside the file.");

    /// <summary>The last sector may be cut short.</summary>
    private static ReadOnlySpan<byte> Sector(ReadOnlySpan<byte> sectors, int size, int number)
    {
        long start = (long)number * size;
        return start >= 0 && start < sectors.Length
            ? sectors.Slice((int)start, Math.Min(size, sectors.Length - (int)start))
            : throw new InvalidDataException("A sector lies outside the file.");
    }

    private static byte[] Chain(ReadOnlySpan<byte> sectors, int size, byte[] links, int first, int length = int.MaxValue)
    {
        using var content = new MemoryStream();
        for (int number = first; number >= 0 && content.Length < length; number = Int(links, 4L * number))
        {
            content.Write(Sector(sectors, size, number));
            if (content.Length > sectors.Length)
                throw new InvalidDataException("A chain of sectors is a loop.");
        }

        content.SetLength(Math.Min(content.Length, length));
        return content.ToArray();
    }

    private byte[] Chain(int first, int length = int.MaxValue) => Chain(Sectors, sectorSize, table, first, length);

    /// <summary>
    /// The header lists the table's first sectors. Further lists follow, each ending with the next one's place.
    /// </summary>
    private byte[] ReadTable()
    {
        int count = Math.Min(Int(bytes, 44), bytes.Length / sectorSize);
        List<int> numbers = [];
        for (int at = 0; at < HeaderTableSectors; at++)
            numbers.Add(Int(bytes, 76 + (4 * at)));
        for (int next = Int(bytes, 68); numbers.Count < count;)
        {
            ReadOnlySpan<byte> list = Sector(Sectors, sectorSize, next);
            for (int at = 0; at < sectorSize - 4; at += 4)
                numbers.Add(Int(list, at));
            next = Int(list, sectorSize - 4);
        }

        using var content = new MemoryStream();
        foreach (int number in numbers.Take(count).Where(number => number >= 0))
            content.Write(Sector(Sectors, sectorSize, number));
        return content.ToArray();
    }

    /// <summary>
    /// Where the entry of a stream at the top level starts, or null. An embedded workbook has the same name further down.
    /// The entries of one level form a tree, through a left and a right neighbour.
    /// </summary>
    private int? EntryOf(string name)
    {
        Stack<int> open = new([Int(directory, 76)]);
        HashSet<int> seen = [];
        while (open.TryPop(out int number))
        {
            if (number < 0 || number >= directory.Length / EntrySize || !seen.Add(number))
                continue;
            int entry = number * EntrySize;
            string title = Encoding.Unicode.GetString(directory, entry, 64).Split('\0')[0];
            if (title.Equals(name, StringComparison.OrdinalIgnoreCase))
                return entry;
            open.Push(Int(directory, entry + 68));
            open.Push(Int(directory, entry + 72));
        }

        return null;
    }

    /// <summary>Small streams share one chain, the root's, which has a table of its own.</summary>
    private byte[] Stream(int entry)
    {
        int first = Int(directory, entry + 116);
        int length = Math.Max(0, Int(directory, entry + 120));
        byte[] content = length >= SmallStreamLimit
            ? Chain(first, length)
            : Chain(Chain(Int(directory, 116)), SmallSectorSize, Chain(Int(bytes, 60)), first, length);
        return content.Length == length ? content : throw new InvalidDataException("The workbook is cut short.");
    }
}
