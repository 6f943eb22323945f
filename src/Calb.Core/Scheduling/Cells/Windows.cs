namespace Calb.Scheduling.Cells;

/// <summary>
/// For each task, a time that must pass before its start (its head) and after its end (its tail) in every schedule.
/// Longest paths give the first values. Loads raise them: tasks that must all run between two moments keep those apart by at least
/// their weighted load, for any weights on the resources and zones that add up to 1.
/// </summary>
internal sealed class Windows
{
    /// <summary>The most pairs of tasks, times the sets of weights, that are worth the time.</summary>
    private const long MostWork = 6_000_000;
    private readonly Instance instance;
    private readonly long[] shortest;

    public Windows(Instance instance)
    {
        this.instance = instance;
        shortest = [.. Enumerable.Range(0, instance.TaskCount).Select(instance.ShortestTime)];
        (Heads, Tails) = (new long[instance.TaskCount], new long[instance.TaskCount]);
        Raise([]);
    }

    public long[] Heads { get; }

    /// <summary>A tail includes the task's own wait.</summary>
    public long[] Tails { get; }

    /// <summary>No schedule is shorter.</summary>
    public long Bound { get; private set; }

    /// <summary>
    /// For each resource and then each zone, the least head plus the least tail of the tasks that could use it. Every makespan is at least that
    /// plus its load.
    /// </summary>
    public long[] Margins()
    {
        var least = new (long Head, long Tail)[instance.ResourceCount + instance.ZoneCount];
        Array.Fill(least, (long.MaxValue, long.MaxValue));
        void Lower(int holder, int task) => least[holder] = (Math.Min(Heads[task], least[holder].Head), Math.Min(Tails[task], least[holder].Tail));
        for (int task = 0; task < instance.TaskCount; task++)
        {
            foreach (int zone in instance.Zones[task])
                Lower(instance.ResourceCount + zone, task);
            foreach (TickWay way in instance.Ways[task])
            {
                foreach (int resource in way.Resources)
                    Lower(resource, task);
            }
        }

        return Array.ConvertAll(least, ends => ends.Head == long.MaxValue ? 0 : ends.Head + ends.Tail);
    }

    /// <summary>Raises heads, tails and the bound by loads: under these weights, under equal weights, and on each resource and zone alone.</summary>
    public void Tighten(double[] weights)
    {
        double[] Only(int holder) => [.. weights.Select((_, at) => at == holder ? 1.0 : 0)];
        double[] equal = [.. weights.Select((_, at) => at < instance.ResourceCount ? 1.0 / instance.ResourceCount : 0)];
        int affordable = (int)Math.Min(32, MostWork / instance.TaskCount / instance.TaskCount);
        double[][] loads = [.. Enumerable.Range(0, weights.Length).OrderByDescending(holder => weights[holder]).Select(Only).Prepend(equal).Prepend(weights)
            .Take(affordable).Select(Loads).Where(load => load.Any(value => value > 0))];
        if (loads.Length == 0)
            return;
        Raise(loads);

        // The tasks with a head of a or more and a tail of b or more all run between a and the makespan less b.
        int[] byHead = [.. Enumerable.Range(0, instance.TaskCount).OrderByDescending(task => Heads[task])];
        foreach (long tail in Tails.Distinct())
        {
            foreach (double[] load in loads)
            {
                double sum = 0, most = 0;
                foreach (int task in byHead)
                {
                    if (Tails[task] >= tail)
                        most = Math.Max(most, Heads[task] + (sum += load[task]));
                }

                Bound = Math.Max(Bound, LoadWeights.RoundUp(most, most) + tail);
            }
        }
    }

    /// <summary>Each task's least weighted time.</summary>
    private double[] Loads(double[] weights)
    {
        var loads = new double[instance.TaskCount];
        for (int task = 0; task < loads.Length; task++)
        {
            loads[task] = double.MaxValue;
            for (int way = 0; way < instance.Ways[task].Length; way++)
                loads[task] = Math.Min(loads[task], instance.WeightedTime(task, way, weights));
        }

        return loads;
    }

    private void Raise(double[][] loads)
    {
        var none = new long[instance.TaskCount];
        Raise(instance.Graph, Heads, none, instance.Waits, loads);
        Raise(instance.Graph.Reversed(), Tails, instance.Waits, none, loads);
        for (int task = 0; task < instance.TaskCount; task++)
            Bound = Math.Max(Bound, Heads[task] + shortest[task] + Tails[task]);
    }

    /// <summary>Works out heads in one direction, in which a wait comes either before or after its task.</summary>
    private void Raise(Graph graph, long[] heads, long[] before, long[] after, double[][] loads)
    {
        BitMatrix? ancestors = loads.Length > 0 ? graph.Reversed().Descendants() : null;
        List<int> byHead = [], own = [];
        foreach (int task in graph.Order)
        {
            long head = 0;
            foreach (int other in graph.Predecessors[task])
                head = Math.Max(head, heads[other] + shortest[other] + after[other]);

            // The ancestors with a head of a or more all run between a and this task.
            own.Clear();
            foreach (int other in byHead)
            {
                if (ancestors![task, other])
                    own.Add(other);
            }

            foreach (double[] load in loads)
            {
                double sum = 0, most = 0;
                foreach (int other in own)
                    most = Math.Max(most, heads[other] + (sum += load[other]));
                head = Math.Max(head, LoadWeights.RoundUp(most, most));
            }

            heads[task] = Math.Max(heads[task], head + before[task]);
            if (ancestors is not null)
                byHead.Insert(byHead.FindIndex(other => heads[other] <= heads[task]) is >= 0 and var at ? at : byHead.Count, task);
        }
    }
}
