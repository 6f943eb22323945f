using System.Runtime.CompilerServices;
using Calb.Engines;

namespace Calb.Balancing.Search;

/// <summary>Counts the work of one enumeration, its station tests included, and says when it must stop.</summary>
internal sealed class LoadEffort(Filling filling, Budget budget)
{
    private const int StepsBetweenChecks = 32;

    /// <summary>The clock is read at one check in 128, which these bits of the step count pick.</summary>
    private const int ClockBits = 0xFE0;

    /// <summary>How many times its limit a beam may spend while it has nothing, so that it does not die for a few steps.</summary>
    private const int Patience = 20;

    private long nextCheck;

    /// <summary>The effort of the station tests.</summary>
    private long fitting;

    /// <summary>The test of a station. It belongs to the thread that is at work.</summary>
    public FitMemory Memory { get; set; } = null!;

    /// <summary>The work so far, without that of the station tests.</summary>
    public long Steps { get; set; }

    public bool IsStopped { get; set; }

    /// <summary>Whether a check is due. It counts a step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Step()
    {
        Steps++;
        return Steps >= nextCheck;
    }

    public void Begin()
    {
        Steps = 0;
        fitting = 0;
        nextCheck = 0;
        IsStopped = false;
    }

    /// <summary>Stops the enumeration if its effort or the time is spent. What is cut short can prove nothing.</summary>
    public bool MustStop(bool hasNothing)
    {
        nextCheck = Steps + StepsBetweenChecks;
        long limit = filling.IsBeam && hasNothing ? Patience * filling.Limits.Steps : filling.Limits.Steps;
        IsStopped = Steps + fitting > limit || ((Steps & ClockBits) == ClockBits && budget.IsSpent);
        filling.Frontier.HasDropped |= IsStopped;
        return IsStopped;
    }

    /// <summary>Whether the load is known to fit. One that the test cannot decide is dropped.</summary>
    public bool Fits(Load load)
    {
        long before = Memory.Fit.Effort;
        bool? fits = Memory.Test(load.Tasks, load.Set, filling.HasCobot, filling.Cycle, filling.Limits.FitEffort);
        Steps += 2;
        fitting += Memory.Fit.Effort - before;
        filling.Frontier.HasDropped |= fits is null;
        return fits == true;
    }

    /// <inheritdoc cref="Load.CanGrow"/>
    public bool CanGrow(Load load, Room room)
    {
        long before = Memory.Fit.Effort;
        FitMemory? memory = filling.HasCobot || filling.Question.Line.HasWaits ? Memory : null;
        bool grows = load.CanGrow(filling.Question, memory, filling.HasCobot, room, filling.Limits.FitEffort);
        fitting += Memory.Fit.Effort - before;
        return grows;
    }

    /// <summary>An order in which the load fits, or null if none was found, in which case the load is dropped.</summary>
    public Move[]? Schedule(Load load)
    {
        long before = Memory.Fit.Effort;
        bool fits = Memory.Fit.Test(load.Tasks, filling.HasCobot, filling.Cycle, 4 * filling.Limits.FitEffort) == true;
        fitting += Memory.Fit.Effort - before;
        filling.Frontier.HasDropped |= !fits;
        return fits ? Memory.Fit.Sequence.ToArray() : null;
    }
}
