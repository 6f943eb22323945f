namespace Calb.Scheduling.Ilp;

/// <summary>
/// "These amounts add up to at most a cap", as in written addition: one row for each digit, with a carry into the next.
/// It is exact, and no row has a number so large that a floating-point solver's tolerance amounts to a whole unit.
/// </summary>
/// <param name="amounts">By task and way.</param>
/// <param name="cap">The most that they may add up to.</param>
internal sealed class DigitSum(long[][] amounts, long cap)
{
    public const long Base = 10_000;

    /// <summary>The number of rows. Small amounts need only one.</summary>
    public int Places { get; } = PlacesOf(Math.Max(cap, amounts.Max(ways => ways.Max())));

    public long Cap(int place) => Digit(cap, place);

    public long Amount(int task, int way, int place) => Digit(amounts[task][way], place);

    /// <summary>The least carry out of each row but the last, when the tasks take these ways.</summary>
    public long[] Carries(int[] ways)
    {
        var carries = new long[Places - 1];
        for (int place = 0; place < carries.Length; place++)
        {
            long excess = (place == 0 ? 0 : carries[place - 1]) - Cap(place);
            for (int task = 0; task < ways.Length; task++)
                excess += Amount(task, ways[task], place);
            carries[place] = (excess + Base - 1) / Base;
        }

        return carries;
    }

    private static int PlacesOf(long number) => number <= ScipRun.LargestSafeNumber ? 1 : 1 + PlacesOf(number / Base);

    /// <summary>The last place takes all that is left.</summary>
    private long Digit(long number, int place)
    {
        for (int lower = 0; lower < place; lower++)
            number /= Base;
        return place == Places - 1 ? number : number % Base;
    }
}
