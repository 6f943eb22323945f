using System.Runtime.CompilerServices;

namespace Calb.Balancing.Search;

/// <summary>
/// A beam that places one task at a time, on a line whose cobots' stations are fixed. It proves nothing. Where stations hold many tasks,
/// choosing a load and then scheduling it is slow to find schedules that keep both resources busy, and this sees each idle moment as it arises.
/// </summary>
internal sealed class TaskBeam
{
    private readonly Question question;
    private readonly LineInstance line;
    private readonly LineEnd side;
    private readonly bool[] hasCobot;
    private readonly int width, words;
    private readonly double cobotWorth;
    private readonly double[] works, bonuses, capacityBefore;
    private readonly double slack;
    private readonly List<Node[]> layers = [];
    private readonly List<Node> children = [];
    private readonly HashSet<(Signature, int, bool)> seen = [];

    /// <summary>About the open station of the node in hand: when each of its tasks lets successors start, or -1.</summary>
    private readonly long[] releases, zoneEnds;
    private readonly int[] groupWays;
    private readonly List<int> open = [], free = [];
    private ulong[] sets;
    private double cutoff;

    /// <param name="question">The question.</param>
    /// <param name="side">The end to start from.</param>
    /// <param name="hasCobot">Whether each station has a cobot, from that end.</param>
    /// <param name="width">The nodes kept for each number of tasks.</param>
    /// <param name="random">Draws the weights of this pass.</param>
    public TaskBeam(Question question, LineEnd side, bool[] hasCobot, int width, Random random)
    {
        (this.question, line, this.side, this.hasCobot, this.width, words) =
            (question, question.Line, side, hasCobot, width, BitMatrix.WordsFor(question.Line.Count));
        int share = Math.Clamp((int)(question.Weights.BestShare * (0.8 + (0.3 * random.NextDouble()))), Weights.Whole / 30, Weights.Whole * 9 / 10);
        cobotWorth = (double)share / (Weights.Whole - share);
        long[] times = question.Weights.Times;
        works = [.. Enumerable.Range(0, line.Count).Select(task => Math.Min(times[task * Ways.Count],
            Math.Min(cobotWorth * times[(task * Ways.Count) + Ways.Cobot], (1 + cobotWorth) * times[(task * Ways.Count) + Ways.Joint])))];
        double forWork = 0.02 * Math.Pow(10, random.NextDouble()), forPosition = 0.02 * Math.Pow(20, random.NextDouble()), mean = works.Average();
        bonuses = [.. works.Select((work, task) => (forWork * work * (0.9 + (0.2 * random.NextDouble()))) + (forPosition * mean * side.WorkBehind[task]))];
        capacityBefore = new double[hasCobot.Length + 1];
        for (int station = 0; station < hasCobot.Length; station++)
            capacityBefore[station + 1] = capacityBefore[station] + (question.Target.Cycle * (hasCobot[station] ? 1 + cobotWorth : 1));
        slack = (capacityBefore[^1] * (1 + 1e-9)) - works.Sum();
        (releases, zoneEnds, groupWays, sets) = (new long[line.Count], new long[line.ZoneCount], new int[line.Count], new ulong[words]);
        Array.Fill(releases, -1);
        Array.Fill(groupWays, -1);
        layers.Add([new Node { Move = new Move(-1, 0) }]);
    }

    /// <summary>The work so far, in steps.</summary>
    public long Effort { get; private set; }

    public PassResult Advance(long effort)
    {
        for (long end = Effort + effort; Effort < end && layers.Count <= line.Count;)
        {
            children.Clear();
            cutoff = double.MaxValue;
            for (int at = 0; at < layers[^1].Length; at++)
                Expand(at);
            Narrow();
            if (children.Count == 0)
                return PassResult.Open;
            var next = new ulong[children.Count * words];
            for (int at = 0; at < children.Count; at++)
            {
                sets.AsSpan(children[at].Parent * words, words).CopyTo(next.AsSpan(at * words));
                next[(at * words) + (children[at].Move.Task >> 6)] |= 1UL << children[at].Move.Task;
            }

            sets = next;
            layers.Add([.. children]);
        }

        return layers.Count > line.Count ? PassResult.Found : PassResult.Running;
    }

    /// <summary>The line that was found.</summary>
    public LinePlan ToPlan()
    {
        List<Move>[] stations = [.. hasCobot.Select(_ => new List<Move>())];
        for (int layer = layers.Count - 1, at = 0; layer > 0; at = layers[layer--][at].Parent)
            stations[side.IsFront ? layers[layer][at].Station : stations.Length - 1 - layers[layer][at].Station].Add(layers[layer][at].Move);
        return new LinePlan(line, [.. stations.Select(moves => new StationPlan(line, [.. side.IsFront ? Enumerable.Reverse(moves) : moves]))]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Expand(int at)
    {
        Node node = layers[^1][at];
        ReadOnlySpan<ulong> placed = sets.AsSpan(at * words, words);
        int lastStation = hasCobot.Length - 1;
        free.Clear();
        foreach (int task in side.Order)
        {
            bool isFree = !Bits.Has(placed, task);
            foreach (int before in isFree ? side.Before[task] : [])
                isFree &= Bits.Has(placed, before);
            if (!isFree)
                continue;
            free.Add(task);
            lastStation = Math.Min(lastStation, question.Windows.Last(side, task));
        }

        Recall(at);
        Effort += 4 + (line.Count / 12) + (open.Count / 4) + free.Count;
        bool allFit = Offer(node, at, node.Station, node.OperatorFree, node.CobotFree) == free.Count;
        bool canClose = !line.HasPlacementRules || open.TrueForAll(task => Array.TrueForAll(line.Together[task], other => releases[other] >= 0));
        Forget();
        for (int station = node.Station + 1; !allFit && canClose && station <= lastStation && Offer(node, at, station, 0, 0) == 0;)
            station++;
    }

    /// <summary>Walks back through the open station's tasks.</summary>
    private void Recall(int at)
    {
        int station = layers[^1][at].Station;
        for (int layer = layers.Count - 1; layer > 0 && layers[layer][at].Station == station; at = layers[layer--][at].Parent)
        {
            ref Node node = ref layers[layer][at];
            (int task, int way) = node.Move;
            long end = way == Ways.Cobot ? node.CobotFree : node.OperatorFree;
            open.Add(task);
            releases[task] = end + (side.IsFront ? line.Waits[task] : 0);
            foreach (int zone in line.Zones[task])
                zoneEnds[zone] = Math.Max(zoneEnds[zone], end);
            if (line.CrewGroup[task] >= 0)
                groupWays[line.CrewGroup[task]] = way;
        }
    }

    private void Forget()
    {
        foreach (int task in open)
            (releases[task], groupWays[Math.Max(0, line.CrewGroup[task])]) = (-1, -1);
        open.Clear();
        Array.Clear(zoneEnds);
    }

    /// <summary>Offers every free task in every way at a station, and returns how many of the tasks fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Offer(in Node node, int at, int station, long operatorFree, long cobotFree)
    {
        int fitting = 0;
        long[] times = question.Weights.Times;
        foreach (int task in free)
        {
            if (line.HasPlacementRules && !Admits(task, station))
                continue;

            // Seen from the far end, a task's wait comes before it.
            long ready = 0, after = side.IsFront ? line.Waits[task] : 0;
            foreach (int before in side.Before[task])
                ready = Math.Max(ready, releases[before]);
            ready += line.Waits[task] - after;
            foreach (int zone in line.Zones[task])
                ready = Math.Max(ready, zoneEnds[zone]);
            int fixedWay = line.CrewGroup[task] < 0 ? -1 : groupWays[line.CrewGroup[task]], fits = 0;
            for (int way = 0; way < (hasCobot[station] ? Ways.Count : 1); way++)
            {
                long start = Math.Max(ready, Math.Max(way == Ways.Cobot ? 0 : operatorFree, way == Ways.Operator ? 0 : cobotFree));
                long end = start + times[(task * Ways.Count) + way];
                if (end + after > question.Target.Cycle || (fixedWay >= 0 && way != fixedWay))
                    continue;

                // Tasks come in order of start, so the other resource's time up to this start is lost.
                (long operatorEnd, long cobotEnd) =
                    (way == Ways.Cobot ? Math.Max(operatorFree, start) : end, way == Ways.Operator ? Math.Max(cobotFree, start) : end);
                double work = node.Work + works[task], bonus = node.Bonus + bonuses[task];
                double waste = capacityBefore[station] + operatorEnd + (hasCobot[station] ? cobotWorth * cobotEnd : 0) - work;
                fits = 1;
                if (waste > slack || waste - bonus >= cutoff)
                    continue;
                children.Add(new Node(node.Placed ^ Signature.Of(task), waste - bonus, work, bonus, operatorEnd, cobotEnd, station, at, new Move(task, way)));
                if (children.Count > 8 + (3 * width))
                    Narrow();
            }

            fitting += fits;
        }

        return fitting;
    }

    private bool Admits(int task, int station) =>
        line.Allows(task, side.IsFront ? station : hasCobot.Length - 1 - station) && !Array.Exists(line.Apart[task], other => releases[other] >= 0);

    /// <summary>Keeps the best children, and for each set and station only one in which the operator is ahead and one in which the cobot is.</summary>
    private void Narrow()
    {
        Effort += 5L * children.Count;
        children.Sort(static (a, b) => a.Cost.CompareTo(b.Cost));
        seen.Clear();
        children.RemoveAll(child => seen.Count == width || !seen.Add((child.Placed, child.Station, child.OperatorFree > child.CobotFree)));
        if (children.Count == width)
            cutoff = children[^1].Cost;
    }

    private readonly record struct Node(Signature Placed, double Cost, double Work, double Bonus,
        long OperatorFree, long CobotFree, int Station, int Parent, Move Move);
}
