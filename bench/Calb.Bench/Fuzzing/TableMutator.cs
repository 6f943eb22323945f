namespace Calb.Bench.Fuzzing;

/// <summary>Changes one cell, row or column of a text that has them.</summary>
internal static class TableMutator
{
    private const string Separators = ",;\t| ";

    public static string Mutate(string text, Random random)
    {
        char separator = Separators[..^1].MaxBy(mark => text.AsSpan().Count(mark));
        separator = text.Contains(separator, StringComparison.Ordinal) && !random.OneIn(10) ? separator : ' ';
        List<List<string>> rows = [.. text.Split('\n').Select(line => line.TrimEnd('\r').Split(separator).ToList())];
        if (random.OneIn(3))
            ChangeShape(rows, random);
        else
            ChangeCell(rows, random);
        separator = random.OneIn(15) ? Separators[random.Next(Separators.Length)] : separator;
        return string.Join(random.OneIn(8) ? "\r\n" : "\n", rows.Select(row => string.Join(separator, row)));
    }

    private static void ChangeCell(List<List<string>> rows, Random random)
    {
        List<string> row = random.Among(rows);
        int column = random.Next(row.Count);
        string old = row[column];
        switch (random.Next(8))
        {
            case 0:
                rows[0][random.Next(rows[0].Count)] = random.Among(Scraps.Headers);
                break;
            case 1:
                row[column] = random.Among(random.Among(rows));
                break;
            case 2:
                row[column] = old.Insert(random.Next(old.Length + 1), Scraps.Any(random));
                break;
            case 3:
                // An id that changes wherever it stands leaves the table sound.
                string replacement = Quoted(Scraps.Any(random));
                foreach ((int at, List<string> cells) in rows.Index().ToList())
                    rows[at] = cells.ConvertAll(cell => cell == old ? replacement : cell);
                break;
            default:
                row[column] = random.OneIn(2) ? Quoted(Scraps.Any(random)) : Scraps.Any(random);
                break;
        }
    }

    private static void ChangeShape(List<List<string>> rows, Random random)
    {
        int at = random.Next(rows.Count);
        int column = random.Next(rows[at].Count);
        switch (random.Next(7))
        {
            case 0:
                rows.RemoveRange(at, random.OneIn(3) ? rows.Count - at : 1);
                break;
            case 1:
                int copies = random.OneIn(40) && rows.Count < 100 ? 3000 : 1;
                rows.InsertRange(random.Next(rows.Count), Enumerable.Repeat(rows[at], copies));
                break;
            case 2:
                rows.Insert(at, [Scraps.Any(random)]);
                break;
            case 3:
                rows.FindAll(row => row.Count > column).ForEach(row => row.RemoveAt(column));
                break;
            case 4:
                List<List<string>> turned = [.. Enumerable.Range(0, Math.Min(rows.Max(row => row.Count), 100))
                    .Select(across => rows.ConvertAll(row => row.ElementAtOrDefault(across) ?? ""))];
                rows.Clear();
                rows.AddRange(turned);
                break;
            default:
                AddColumn(rows, column, random);
                break;
        }
    }

    private static void AddColumn(List<List<string>> rows, int column, Random random)
    {
        string[] values = ["", Quoted(Scraps.Any(random)), random.Among(Scraps.Numbers), random.Among(rows)[0]];
        foreach ((int at, List<string> row) in rows.Index().Where(row => row.Item.Count > column))
            row.Insert(column, at == 0 ? random.Among(Scraps.Headers) : random.Among(values));
    }

    private static string Quoted(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
}
