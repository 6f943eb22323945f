namespace Calb.Balancing.Search;

/// <summary>
/// Finds the most weight that one station can hold, ignoring precedence. A cobot station is three knapsacks: joint work for some
/// time, and the operator and the cobot each for the rest. A task may appear in more than one of them, which only overestimates.
/// </summary>
internal sealed class Pricer
{
    public const int Ceiling = 1 << 29;
    private const int MostTableCells = 1 << 21;
    private readonly int cells;
    private readonly Sack[] sacks = new Sack[Ways.Count];

    /// <param name="times">Each task's time in each way.</param>
    /// <param name="cycle">The cycle time.</param>
    /// <param name="mostCells">The most cells in a row of a knapsack.</param>
    public Pricer(long[] times, long cycle, int mostCells)
    {
        int count = times.Length / Ways.Count;
        int shift = Knapsack.ShiftFor(cycle, Math.Min(mostCells, MostTableCells / count));
        cells = (int)(cycle >> shift) + 1;
        IsScaled = shift > 0;
        for (int way = 0; way < Ways.Count; way++)
        {
            List<(int, int)> items = [];
            for (int task = 0; task < count; task++)
            {
                if (times[(task * Ways.Count) + way] is var time && time <= cycle)
                    items.Add((task, (int)(time >> shift)));
            }

            sacks[way] = new Sack([.. items], cells);
            Cost += (long)items.Count * cells / 100;
        }
    }

    /// <summary>Whether a cell stands for several ticks.</summary>
    public bool IsScaled { get; }

    /// <summary>The effort of one call, in steps of the search.</summary>
    public long Cost { get; }

    /// <summary>The most weight of a manual and of a cobot station, and the tasks that reach it, if lists are given for them.</summary>
    public (long Manual, long Cobot) Price(int[] weights, List<int>? manual = null, List<int>? cobot = null)
    {
        ReadOnlySpan<int> alone = sacks[Ways.Operator].Fill(weights), beside = sacks[Ways.Cobot].Fill(weights), joint = sacks[Ways.Joint].Fill(weights);
        (long best, int shared) = (-1, 0);
        for (int time = 0; time < cells; time++)
        {
            long total = (long)joint[time] + alone[cells - 1 - time] + beside[cells - 1 - time];
            if (total > best)
                (best, shared) = (total, time);
        }

        if (manual is not null && cobot is not null)
        {
            manual.Clear();
            cobot.Clear();
            sacks[Ways.Operator].Trace(cells - 1, manual);
            sacks[Ways.Operator].Trace(cells - 1 - shared, cobot);
            sacks[Ways.Cobot].Trace(cells - 1 - shared, cobot);
            sacks[Ways.Joint].Trace(shared, cobot);
        }

        return (alone[cells - 1], best);
    }

    private sealed class Sack((int Task, int Time)[] items, int cells)
    {
        private readonly int[] table = new int[(items.Length + 1) * cells];

        public ReadOnlySpan<int> Fill(int[] weights)
        {
            for (int at = 0; at < items.Length; at++)
            {
                Row(at).CopyTo(Row(at + 1));
                if (weights[items[at].Task] > 0)
                    Knapsack.Improve(Row(at + 1), Row(at), items[at].Time, weights[items[at].Task], Ceiling);
            }

            return Row(items.Length);
        }

        public void Trace(int time, List<int> chosen)
        {
            for (int at = items.Length - 1; at >= 0; at--)
            {
                if (Row(at + 1)[time] == Row(at)[time])
                    continue;
                chosen.Add(items[at].Task);
                time -= items[at].Time;
            }
        }

        private Span<int> Row(int at) => table.AsSpan(at * cells, cells);
    }
}
