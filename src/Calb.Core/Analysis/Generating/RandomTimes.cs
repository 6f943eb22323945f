using Calb.Engines;

namespace Calb.Analysis.Generating;

/// <summary>Draws the operator's times, and cobot times whose total gives the wanted t%.</summary>
internal static class RandomTimes
{
    private const int Redraws = 50;

    /// <summary>The times of each resource, the operator first, for each task. Null where it cannot do the task.</summary>
    public static decimal?[][] Draw(Recipe recipe, SeededRandom random)
    {
        int[] shared = random.Shuffled(Enumerable.Range(0, recipe.Tasks))[recipe.ManualTasks..];
        long[] Times(int count) => [.. Enumerable.Range(0, count).Select(_ => (long)random.Between(recipe.MinTime, recipe.MaxTime))];

        // With a handful of short tasks, whole seconds may not reach t%. Other times are tried, and after that tenths and hundredths,
        // which always do: half a hundredth on a total of at least 1 moves the ratio by at most 0.005.
        long[] own = Times(recipe.Tasks);
        int parts = 1;
        long Work() => shared.Sum(task => own[task]) * parts;
        long Total() => (long)Math.Round(Work() / recipe.TimeRatio, MidpointRounding.AwayFromZero);
        for (int attempt = 0; Math.Abs(Work() - (recipe.TimeRatio * Total())) >= (Recipe.Tolerance - 0.001m) * Total(); attempt++)
            (own, parts) = attempt < Redraws ? (Times(recipe.Tasks), 1) : (own, parts * 10);

        long total = Total(), least = (long)recipe.MinTime * parts;
        long most = Math.Max((long)(recipe.MaxTime * parts / recipe.TimeRatio), (total + shared.Length - 1) / shared.Length);
        var times = new decimal?[recipe.Resources][];
        times[0] = [.. own.Select(time => (decimal?)time)];
        for (int cobot = 1; cobot < times.Length; cobot++)
        {
            long[] weights = recipe.CobotTimes == CobotTimes.Scaled ? [.. shared.Select(task => own[task])] : Times(shared.Length);
            long[] stretched = Stretch(weights, total, least, most);
            times[cobot] = new decimal?[recipe.Tasks];
            for (int at = 0; at < shared.Length; at++)
                times[cobot][shared[at]] = (decimal)stretched[at] / parts;
        }

        return times;
    }

    /// <summary>Whole numbers within a range, with exactly this total, as nearly in proportion to the weights as that allows.</summary>
    private static long[] Stretch(long[] weights, long total, long least, long most)
    {
        long sum = weights.Sum();
        (Int128 Quotient, Int128 Remainder)[] exact = [.. weights.Select(weight => Int128.DivRem((Int128)weight * total, sum))];
        long[] values = [.. exact.Select(value => Math.Clamp((long)value.Quotient, least, most))];

        // What rounding and the range have left over goes first to those that were rounded down the most.
        int[] order = [.. Enumerable.Range(0, values.Length).OrderByDescending(at => exact[at].Remainder)];
        for (long missing = total - values.Sum(); missing != 0;)
        {
            long step = Math.Max(1, Math.Abs(missing) / values.Length);
            foreach (int at in missing > 0 ? order : Enumerable.Reverse(order))
            {
                long moved = Math.Clamp(values[at] + Math.Clamp(missing, -step, step), least, most);
                (missing, values[at]) = (missing - (moved - values[at]), moved);
            }
        }

        return values;
    }
}
