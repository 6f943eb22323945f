namespace Calb.Scheduling.Cells;

/// <summary>How a pass weighs its moves. A path costs nothing up to the knee.</summary>
/// <param name="Noise">The size of the random part of each cost, in the unit of the prices.</param>
/// <param name="Knee">In ticks.</param>
/// <param name="Slope">The cost of each tick beyond the knee.</param>
internal readonly record struct Heat(double Noise, double Knee, double Slope)
{
    public double Cost(long path) => path > Knee ? Slope * (path - Knee) : 0;
}

/// <summary>
/// Forward-backward improvement that also reconsiders who does each task. As each task comes up it takes the move with the least
/// price, cost of its longest path and noise: stay, take another way, trade resources with the next task of another, or let the next task go first.
/// </summary>
internal sealed class Sweep(Choices choices, int seed)
{
    /// <summary>Gumbel noise, under which the least of several costs is a draw from their Boltzmann distribution.</summary>
    private static readonly float[] Gumbel = [.. Enumerable.Range(0, 1024).Select(at => (float)Math.Log(-Math.Log((at + 0.5) / 1024)))];

    /// <summary>A trade is not tried when its price alone is this far above the best move's cost.</summary>
    private readonly double reach = choices.Cell.TypicalTime / 2;

    private ulong random = 0x9E3779B97F4A7C15UL * (ulong)(seed + 1);
    private Heat heat;

    public PartialSchedule PartialSchedule { get; } = new(choices);

    /// <summary>List scheduling: by falling tail, each task in the way with the least price plus <paramref name="haste"/> times its end.</summary>
    public void Build(int[] ways, double haste)
    {
        PartialSchedule.BeginFirst(ways);
        Finish(new Heat(0, 0, haste));
    }

    /// <summary>Rebuilds the last pass from its other end.</summary>
    public void Pass(Heat now)
    {
        PartialSchedule.Begin();
        Finish(now);
    }

    private void Finish(Heat now)
    {
        heat = now;
        for (int task; (task = PartialSchedule.Lift()) >= 0;)
            Move(task);
    }

    private static bool ShareZone(in Choice a, in Choice b) => a.Holders.AsSpan(a.Crew).ContainsAny(b.Holders.AsSpan(b.Crew));

    private int Draw() => (int)((random = (random * 6364136223846793005UL) + 1442695040888963407UL) >> 54);

    private double Noise() => heat.Noise * Gumbel[Draw()];

    /// <summary>The paths of a group's later tasks can only be estimated, so after the first pass about one group in each may move.</summary>
    private bool IsFree(int task) =>
        choices.Unit[task].Length == 1 || (PartialSchedule.IsFree(task) && (PartialSchedule.IsFirstPass || Draw() * choices.Cell.Instance.Groups.Length < Gumbel.Length));

    private long Path(int task, in Choice choice, int without = -1, long extra = 0) =>
        PartialSchedule.Start(task, choice) + choice.Time + PartialSchedule.Tail(task, choice, without, extra);

    private void Move(int task)
    {
        Choice[] own = choices.Of[task];
        int current = PartialSchedule.Ways[task], ways = IsFree(task) ? own.Length : 0;
        ref readonly Choice old = ref own[current];
        long path = Path(task, old);
        double stay = heat.Cost(path), least = old.Price + stay + Noise();
        (int Way, int Other, int OtherWay, bool OtherFirst) best = (current, -1, 0, false);

        for (int way = 0; way < ways; way++)
        {
            ref readonly Choice choice = ref own[way];
            double price = choice.Price + Noise();
            if (way == current || price >= least + reach)
                continue;
            long strain = choice.Strain - old.Strain;
            if (price < least && strain <= PartialSchedule.StrainLeft && price + heat.Cost(Path(task, choice, -1, choice.Rest)) is var cost && cost < least)
                (least, best) = (cost, (way, -1, 0, false));

            int other = PartialSchedule.ReadyOn(choice.Holders[0]), otherWay = other < 0 || choice.Crew + old.Crew > 2 || !IsFree(other) ? -1
                : WayOn(other, old.Holders[0]);
            if (otherWay < 0)
                continue;
            ref readonly Choice from = ref choices.Of[other][PartialSchedule.Ways[other]], to = ref choices.Of[other][otherWay];
            price = choice.Price + to.Price - from.Price + Noise();
            if (price >= least + reach || strain + to.Strain - from.Strain > PartialSchedule.StrainLeft || ShareZone(choice, to))
                continue;
            double change = heat.Cost(Math.Max(Path(task, choice, other, choice.Rest - from.Rest), Path(other, to, other, to.Rest - old.Rest)))
                - heat.Cost(Math.Max(path, PartialSchedule.PathInPlace(other)));
            if (price + stay + change < least)
                (least, best) = (price + stay + change, (way, other, otherWay, false));
        }

        foreach (int holder in old.Holders)
        {
            if (PartialSchedule.ReadyOn(holder) is not (>= 0 and var other))
                continue;
            ref readonly Choice its = ref choices.Of[other][PartialSchedule.Ways[other]];
            long end = PartialSchedule.Start(other, its) + its.Time;
            long swapped = Math.Max(end + PartialSchedule.Tail(other, its, other), Math.Max(end, PartialSchedule.Start(task, old)) + old.Time + PartialSchedule.Tail(task, old, other));
            if (old.Price + heat.Cost(swapped) + Noise() is var cost && cost < least)
                (least, best) = (cost, (current, other, PartialSchedule.Ways[other], true));
        }

        if (best.Other >= 0)
            PartialSchedule.Lift(best.Other);
        if (best.OtherFirst)
            PartialSchedule.Place(best.Other, best.OtherWay);
        PartialSchedule.Place(task, best.Way);
        if (best.Other >= 0 && !best.OtherFirst)
            PartialSchedule.Place(best.Other, best.OtherWay);
    }

    /// <summary>The way in which one resource does a task alone, if it is not the task's present way; otherwise -1.</summary>
    private int WayOn(int task, int resource)
    {
        Choice[] own = choices.Of[task];
        for (int way = 0; way < own.Length; way++)
        {
            if (own[way].Holders[0] == resource && own[way].Crew == 1)
                return way == PartialSchedule.Ways[task] ? -1 : way;
        }

        return -1;
    }
}
