using System.Text;
using Calb.Documents;

namespace Calb.Bench.Fuzzing;

/// <summary>Damages a sample in a few places, mostly along its own structure, and draws options for it.</summary>
internal static class Mutator
{
    private static readonly string[] Encodings = ["utf-16", "utf-16BE", "utf-32", "windows-1252", "shift_jis", "gb18030"];

    public static FuzzInput Mutate(FuzzInput input, Random random)
    {
        for (int edits = random.Next(1, 5); edits > 0; edits--)
            input = input.IsZipped ? InPackage(input, random) : input.With(0, Changed(input.Parts[0], random));
        return random.OneIn(2) ? input with { Options = Options(random) } : input;
    }

    private static FuzzInput InPackage(FuzzInput input, Random random)
    {
        // The larger parts hold the cells, but themes and thumbnails are large too, and never read.
        int[] telling = [.. Enumerable.Range(0, input.Parts.Count).Where(at => HoldsCells(input.Parts[at].Name))];
        int position = telling.Length > 0 && !random.OneIn(4) ? random.Among(telling) : random.Next(input.Parts.Count);
        Part part = input.Parts[position];
        return random.Next(40) switch
        {
            0 when input.Parts.Count > 1 => input.Without(position),
            1 => input.With(position, part with { Name = part.Name.ToUpperInvariant().Replace('/', '\\') }),
            2 => input with { IsZipped = false, Parts = [new Part("", InBytes(input.Bytes(), random))] },
            _ => input.With(position, Changed(part, random)),
        };
    }

    private static bool HoldsCells(string name) =>
        Array.Exists(["sheet", "Strings", "styles", "content"], word => name.Contains(word, StringComparison.Ordinal));

    private static Part Changed(Part part, Random random)
    {
        if (part.Content.Contains((byte)0) || random.OneIn(12))
            return part with { Content = InBytes(part.Content, random) };

        // Bytes that are not UTF-8 keep their values, whatever their code page.
        Encoding encoding = System.Text.Unicode.Utf8.IsValid(part.Content) ? Encoding.UTF8 : Encoding.Latin1;
        string text = encoding.GetString(part.Content);
        string changed = TreeMutator.InXml(text, random)
            ?? TreeMutator.InJson(text, random)
            ?? TableMutator.Mutate(text, random);
        if (random.OneIn(30))
        {
            string name = random.Among(Encodings);
            encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }

        return part with { Content = encoding.GetBytes(changed) };
    }

    /// <summary>Most changes keep the length, since a binary format that has shifted is refused at once.</summary>
    private static byte[] InBytes(byte[] content, Random random)
    {
        if (content.Length == 0)
            return content;
        byte[] bytes = [.. content];
        int at = random.Next(bytes.Length);
        int length = Math.Min(random.Next(1, 5), bytes.Length - at);
        switch (random.Next(10))
        {
            case 0:
                return bytes[..at];
            case 1:
                return [.. bytes[..at], .. Encoding.UTF8.GetBytes(Scraps.Any(random)), .. bytes[at..]];
            case < 5:
                bytes.AsSpan(at, length).Fill(random.Among<byte>([0, 1, 0x7F, 0xFF]));
                return bytes;
            default:
                random.NextBytes(bytes.AsSpan(at, length));
                return bytes;
        }
    }

    private static ReadOptions Options(Random random)
    {
        T? Perhaps<T>(params T?[] values) => random.OneIn(6) ? random.Among(values) : default;
        Dictionary<string, string> columns = [];
        while (random.OneIn(4))
        {
            string column = random.OneIn(2) ? Grid.Letter(random.Next(8)) : random.Among(Scraps.Headers);
            columns[column] = random.Among(Scraps.Headers);
        }

        return new ReadOptions
        {
            Columns = columns,
            Sheet = Perhaps("1", "2", "0", "Tasks", "", "99999999999"),
            Unit = Perhaps("s", "min", "h", "d", "ms", "TMU", "cmin", "beats", "a=b c", " "),
            Rows = Perhaps("1-", "2-5", "3-4,7-", "199999-", "0"),
            Allowance = Perhaps<decimal?>(0, 0.15m, 1, 0.3333333333333333m, 15),
            CobotFactor = Perhaps<decimal?>(2, 1.33333m, 0.0000000001m, 1000, 0),
            Cannot = Perhaps<decimal?>(0, 1, 9999, -1, decimal.MaxValue),
            DecimalMark = Perhaps<char?>('.', ','),
            Round = Perhaps<int?>(0, 2, 9, 10),
            Encoding = random.OneIn(4) ? Perhaps([.. Encodings, "utf-7", "none"]) : null,
        };
    }
}
