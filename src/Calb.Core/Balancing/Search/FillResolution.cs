namespace Calb.Balancing.Search;

/// <summary>Chooses how fine the fill tables are, so that building them takes about as long as the enumeration that they shorten.</summary>
internal sealed class FillResolution
{
    private const int MostCells = 1 << 14, MostTableCells = 1 << 19;
    private int cells = 256, samples;
    private long building, enumerating;

    public int Shift(long cycle, int candidates) => Knapsack.ShiftFor(cycle, Math.Min(cells, MostTableCells / (candidates + 1)));

    public void Record(long cycle, long buildEffort, long steps)
    {
        (building, enumerating) = (building + buildEffort, enumerating + steps);
        if (++samples < 16 && building + enumerating < 5000)
            return;
        if (enumerating > 2 * building && cells <= Math.Min(cycle, MostCells / 2))
            cells *= 2;
        else if (2 * enumerating < building && cells > 16)
            cells /= 2;
        (samples, building, enumerating) = (0, 0, 0);
    }
}
