namespace Calb.Balancing.Search;

/// <summary>One way of closing the gap. The strategies take turns in slices of effort, and one thread at a time runs each.</summary>
internal abstract class Strategy(SharedSearch shared)
{
    protected SharedSearch Shared => shared;

    protected LineIncumbent Incumbent => shared.Incumbent;

    /// <summary>Its claim on the effort, against the others'.</summary>
    public abstract double Share { get; }

    /// <summary>Whether it has nothing to do until the plan or the bound improves.</summary>
    public virtual bool IsIdle => false;

    /// <summary>Works for about so many steps, and returns how many it took.</summary>
    public abstract long Advance(long effort, FitMemory memory);
}

/// <summary>A strategy that runs one pass after another.</summary>
internal abstract class PassStrategy(SharedSearch shared) : Strategy(shared)
{
    private LoadSearch? loads;

    /// <summary>The pass under way.</summary>
    protected Pass? Pass { get; private set; }

    /// <summary>The value of the goal that the latest pass asks about.</summary>
    protected long Value { get; private set; } = -1;

    protected long Spent { get; private set; }

    public override long Advance(long effort, FitMemory memory)
    {
        if (Pass is not null && (!Shared.IsOpen(Value) || IsOutdated(Pass)))
            Pass = null;
        long used = 0;
        if (Pass is null)
        {
            used = 200 + (10L * Shared.Line.Count);
            Value = Math.Max(NextValue(), 0);
            if (!Shared.IsOpen(Value) || Shared.Ask(Value) is not { } question)
            {
                Conclude(PassResult.Refuted, null);
                return used;
            }

            (Heading heading, PassPlan plan) = Prepare(question);
            Pass = new Pass(question, loads ??= new LoadSearch(Shared.Line, Shared.Budget), heading,
                plan with { LeavesWaysOpen = plan.Ranking is null && TaskStrategy.HasLargeStations(Shared.Line, Incumbent) });
        }

        Pass pass = Pass;
        long before = pass.Effort;
        PassResult outcome = pass.Advance(effort, memory);
        Spent += used += pass.Effort - before;
        if (outcome == PassResult.Running && !IsTooLarge(pass))
            return used;
        if (outcome == PassResult.Found)
        {
            Incumbent.Offer(pass.ToPlan(memory.Fit));
        }
        else if (outcome == PassResult.Refuted)
        {
            Shared.Line.Took?.Invoke(LinePath.Refutation);
            Incumbent.RaiseBound(Value + 1);
        }

        Pass = null;
        Conclude(outcome, pass);
        return used;
    }

    protected abstract long NextValue();

    protected abstract (Heading Heading, PassPlan Plan) Prepare(Question question);

    /// <summary>Learns from a pass. One that is still running was given up for its memory. There is no pass when the bounds sufficed.</summary>
    protected abstract void Conclude(PassResult outcome, Pass? pass);

    protected virtual bool IsOutdated(Pass pass) => false;

    protected virtual bool IsTooLarge(Pass pass) => false;
}
