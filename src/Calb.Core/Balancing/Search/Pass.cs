namespace Calb.Balancing.Search;

/// <summary>The end of the line from which a pass fills stations.</summary>
internal enum Heading
{
    Front,
    Back,

    /// <summary>Each time from the end that has fewer candidates, which leaves the most flexible part for last.</summary>
    Both,
}

internal enum PassResult
{
    Running,

    /// <summary>There is a line that meets the target.</summary>
    Found,

    /// <summary>It is proven that there is none.</summary>
    Refuted,

    /// <summary>None was found, and states were dropped.</summary>
    Open,
}

/// <summary>The filling of one station for all states of a layer.</summary>
/// <param name="Question">What is asked.</param>
/// <param name="Layer">The states before.</param>
/// <param name="Frontier">The states after.</param>
/// <param name="End">The end from which the station is filled.</param>
/// <param name="Station">The station, counted from 0 at that end.</param>
/// <param name="StationsLeft">The stations still to fill, with this one.</param>
internal sealed record Stage(Question Question, Layer Layer, Frontier Frontier, LineEnd End, int Station, int StationsLeft);

/// <summary>How much a pass keeps.</summary>
/// <param name="Width">The most states in a layer with the same number of cobots left.</param>
/// <param name="Patience">A beam's effort for each state; a proof's limit for one state.</param>
/// <param name="Ranking">What a beam prefers. Without one the pass is an attempt at a proof, and gives up as soon as it would drop a state.</param>
internal sealed record PassPlan(int Width, long Patience, Ranking? Ranking)
{
    /// <inheritdoc cref="LoadLimits.LeavesWaysOpen"/>
    public bool LeavesWaysOpen { get; init; }
}

/// <summary>One search for a line that meets a target, station by station and breadth first. It can pause between states.</summary>
internal sealed class Pass
{
    private const int Probes = 8, ChildrenEach = 9;
    private readonly List<Stage> stages = [];
    private readonly LoadSearch loads;
    private readonly Heading heading;
    private readonly PassPlan plan;
    private readonly Frontier frontier;
    private int next;
    private long layerStart, layerBytes;

    public Pass(Question question, LoadSearch loads, Heading heading, PassPlan plan)
    {
        (Question, this.loads, this.heading, this.plan) = (question, loads, heading, plan);
        int count = question.Line.Count, words = BitMatrix.WordsFor(count);

        // Where stations have numbers that matter, reaching a set sooner is not always better.
        frontier = new Frontier(words, question.Target.Cobots, plan.Width, question.Uses(LineTechniques.Memory) && !question.Line.HasAllowedStations);
        var all = new ulong[words];
        for (int task = 0; task < count; task++)
            all[task >> 6] |= 1UL << task;
        Begin(new Layer([new State(default, 0, -1, question.Target.Cobots, false, null)], all, words));
    }

    public Question Question { get; }

    /// <summary>The stations that it has filled.</summary>
    public int Depth => stages.Count - 1;

    public Layer Deepest => stages[^1].Layer;

    public long Bytes => layerBytes + frontier.Bytes;

    /// <summary>The work so far, in steps.</summary>
    public long Effort { get; private set; }

    public PassResult Advance(long effort, FitMemory memory)
    {
        loads.Memory = memory;
        for (long end = Effort + effort; Effort < end;)
        {
            Stage stage = stages[^1];
            long before = loads.Effort + memory.Fit.Effort;
            Expand(stage);
            Effort += loads.Effort + memory.Fit.Effort - before;
            if (frontier.Complete is not null)
                return PassResult.Found;
            if (plan.Ranking is null && frontier.HasDropped)
                return PassResult.Open;
            if (++next < stage.Layer.States.Length)
                continue;
            Layer layer = frontier.Close(plan.Ranking?.CobotWorth);
            Effort += 50 + (10L * layer.States.Length);
            if (layer.States.Length == 0 || (plan.Ranking is null && frontier.HasDropped))
                return frontier.HasDropped ? PassResult.Open : PassResult.Refuted;
            Begin(layer);
        }

        return PassResult.Running;
    }

    /// <summary>The line that was found.</summary>
    public LinePlan ToPlan(StationFit fit)
    {
        LineInstance line = Question.Line;
        var stations = new StationPlan[Question.Target.Stations];
        Array.Fill(stations, StationPlan.Empty);
        State state = frontier.Complete ?? throw new InvalidOperationException("The pass has found no line.");
        for (int at = stages.Count - 1, child = -1; at >= 0; at--)
        {
            Stage stage = stages[at];
            List<int> load = [];
            foreach (int task in Question.Front.Order)
            {
                if (Bits.Has(stage.Layer.Remaining(state.Parent), task) && (child < 0 || !Bits.Has(stages[at + 1].Layer.Remaining(child), task)))
                    load.Add(task);
            }

            stations[stage.End.IsFront ? stage.Station : stations.Length - 1 - stage.Station] =
                fit.Plan([.. load], state.HasCobot, Question.Target.Cycle, state.Sequence);
            (child, state) = (state.Parent, stage.Layer.States[state.Parent]);
        }

        return new LinePlan(line, stations);
    }

    private void Expand(Stage stage)
    {
        if (plan.Ranking is null)
        {
            loads.Expand(stage, next, new LoadLimits(plan.Patience, int.MaxValue, plan.Patience, plan.LeavesWaysOpen), null);
            return;
        }

        // Until it drops a state a beam may still become a proof, so it keeps all children while the layer's effort lasts.
        long breadth = Math.Max(1, plan.Width / stage.Layer.States.Length), fitEffort = plan.Patience / 4;
        long left = (2 * plan.Patience * plan.Width) - (Effort - layerStart);
        loads.Expand(stage, next, frontier.HasDropped ? new LoadLimits(plan.Patience * breadth, (int)(ChildrenEach * breadth), fitEffort, plan.LeavesWaysOpen)
            : new LoadLimits(Math.Max(plan.Patience, left), int.MaxValue, fitEffort * breadth, plan.LeavesWaysOpen), plan.Ranking);
    }

    private void Begin(Layer layer)
    {
        int fronts = stages.Count == 0 ? 0 : stages[^1].End.IsFront ? stages[^1].Station + 1 : stages.Count - stages[^1].Station - 1;
        int backs = stages.Count - fronts, left = Question.Target.Stations - stages.Count, lead = 0;
        for (int at = 0; heading == Heading.Both && at < layer.States.Length; at += 1 + (layer.States.Length / Probes))
            lead += loads.CountCandidates(Question, Question.Back, layer.Remaining(at), backs, left)
                - loads.CountCandidates(Question, Question.Front, layer.Remaining(at), fronts, left);
        bool isFront = heading != Heading.Back && lead >= 0;
        stages.Add(new Stage(Question, layer, frontier, isFront ? Question.Front : Question.Back, isFront ? fronts : backs, left));
        (next, layerStart, layerBytes) = (0, Effort, layerBytes + layer.Bytes);
    }
}
