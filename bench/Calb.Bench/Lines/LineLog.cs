using System.Collections.Concurrent;
using Calb.Campaigns.Scoring;

namespace Calb.Bench.Lines;

/// <summary>The results so far, in a file with a row for each line. A row that was cut short is solved again.</summary>
internal sealed class LineLog
{
    private const string End = "done";
    private readonly ConcurrentDictionary<(string Set, string Name), Score> outcomes = [];
    private readonly string? path;

    /// <param name="path">The file, or null to keep nothing.</param>
    /// <param name="limits">The limits of the run. A file that was made under others is refused.</param>
    public LineLog(string? path, string limits)
    {
        this.path = path;
        string header = $"set,line,value,bound,seconds,calb.bench-lines/1 at {limits}";
        if (path is null)
            return;
        if (!File.Exists(path))
            File.WriteAllText(path, header);
        if (File.ReadLines(path).FirstOrDefault() != header)
            throw new InputException(path, $"these are not results at {limits}. Use the same limits as before, or another file.");
        static decimal? Number(string text) => text.Length == 0 ? null : LineCases.Number(text);
        foreach (string[] row in LineCases.Rows(path).Where(row => row is [_, _, _, _, _, End]))
            outcomes[(row[0], row[1])] = Score.Of(Number(row[2]), Number(row[3]), (double)LineCases.Number(row[4]));
    }

    public Score? Find(LineCase line) => outcomes.TryGetValue((line.Set, line.Name), out Score outcome) ? outcome : null;

    public void Add(LineCase line, Score outcome)
    {
        lock (outcomes)
        {
            outcomes[(line.Set, line.Name)] = outcome;
            if (path is not null)
                File.AppendAllText(path, $"\n{line.Set},{line.Name},{outcome.Objective},{outcome.Bound},{outcome.Seconds:0.00000},{End}");
        }
    }
}
