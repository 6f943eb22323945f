namespace Calb.Balancing.Search;

/// <summary>
/// Finds prices for the value just below the best line, where the passes use them, and then bisects for the highest value that prices refute.
/// </summary>
internal sealed class PriceStrategy(SharedSearch shared) : Strategy(shared)
{
    /// <summary>With more tasks to a station than this, packing is hardly ever what limits a line, unless the tasks are of few kinds.</summary>
    private const int MostTasksPerStation = 7, FewKinds = 30;
    private readonly bool hasFewKinds = new HashSet<long>(shared.Line.Shortest).Count <= FewKinds;
    private PriceSearch? search;
    private long value, lowestOpen = long.MaxValue;
    private int useless;

    /// <summary>Where prices have added nothing so far, they are unlikely to at the next value.</summary>
    public override double Share => (lowestOpen == long.MaxValue ? 2.0 : 0.8) / (1 + (useless * useless));

    public override bool IsIdle => search is null && NextValue() < 0;

    /// <summary>Prices for a cycle time well above the best one say little about it.</summary>
    private bool IsFarBehind => Shared.Line.Goal == LineGoal.CycleTime && value > Incumbent.Upper + (Incumbent.Upper / 50);

    public override long Advance(long effort, FitMemory memory)
    {
        if (search is null)
        {
            if ((value = NextValue()) < 0 || Shared.Ask(value) is not { } question)
                return 1000;
            search = new PriceSearch(question.Weights);
        }

        long before = search.Effort;
        bool goesOn = search.Advance(effort) && value >= Incumbent.Bound && !IsFarBehind;
        long used = search.Effort - before;
        if (goesOn)
            return used;
        if (IsFarBehind)
        {
            search = null;
            return used;
        }

        bool refutes = search.Stations > Shared.Line.TargetFor(value).Stations;
        Shared.SetPrices(value, search.IsUseful || refutes ? search.Prices : null);
        useless = search.IsUseful ? 0 : useless + 1;
        search = null;
        if (Shared.Ask(value) is not null)
            lowestOpen = Math.Min(lowestOpen, value);
        return used + 1000;
    }

    private long NextValue()
    {
        (long bound, long top) = (Incumbent.Bound, Incumbent.Upper - 1);
        if (top < bound || (!hasFewKinds && Shared.Line.Count > MostTasksPerStation * Shared.Line.TargetFor(top).Stations))
            return -1;

        // The prices depend on the cycle time and the cobots, and not on the number of stations.
        if (Shared.Line.Goal == LineGoal.Stations)
            return lowestOpen == long.MaxValue ? top : -1;
        long middle = bound + ((Math.Min(lowestOpen, top) - bound) / 2);
        return !Shared.IsPriced(top) ? top : !Shared.IsPriced(middle) ? middle : -1;
    }
}
