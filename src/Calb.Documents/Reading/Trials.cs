namespace Calb.Documents;

/// <summary>
/// Reads the file again under the options that a message is about to propose, so that only those are proposed
/// that lead to a sound reading. A trial that is refused may have a remedy of its own, which is then proposed with it.
/// </summary>
/// <param name="read">Reads the same file into another log.</param>
internal sealed class Trials(Func<ReadLog, ReadAttempt> read)
{
    /// <summary>The most options that are proposed together.</summary>
    private const int DeepestTrial = 3;
    private const int MostTrials = 40;

    /// <summary>A refusal should come about as fast as a reading, so a large table gets fewer trials.</summary>
    private const long CellsForTrials = 500_000;

    /// <summary>Finding the header takes about as long as reading this many rows.</summary>
    private const int RowsLikeAHeader = 200;

    private int made;

    /// <summary>The proposals that were sound, as they would be typed, and what stood in the way of the first that was not.</summary>
    public (List<string> Sound, string? Obstacle) Try(ReadLog log, IEnumerable<Proposal> proposals, int most)
    {
        List<string> sound = [];
        string? obstacle = null;
        foreach (Proposal proposal in proposals)
        {
            // Within a trial nobody reads the message, so one remedy is enough.
            if (sound.Count == (log.TrialDepth == 0 ? most : 1) || !HasRoom(log))
                break;
            made++;
            var trial = new ReadLog(log.Name, proposal.Apply(log.Options)) { Trials = this, TrialDepth = log.TrialDepth + 1 };
            ReadAttempt attempt = read(trial);
            if (attempt.File is not null)
                sound.Add(proposal.Words);
            else if (trial.Remedy is { } remedy)
                sound.Add($"{proposal.Words} {remedy}");
            else if (attempt.Faults is [var fault, ..])
                obstacle ??= fault.Place == log.Name ? fault.Message : $"{fault.Place[log.PlaceStart(fault.Place)..]}: {fault.Message}";
        }

        return (sound, obstacle);
    }

    private bool HasRoom(ReadLog log)
    {
        long cells = log.Account.Sheets.Sum(sheet => (long)(sheet.RowCount + RowsLikeAHeader) * sheet.ColumnCount);
        return log.TrialDepth < DeepestTrial && made < Math.Clamp(CellsForTrials / (cells + 1), 2, MostTrials);
    }
}
