namespace Calb.Analysis.Explaining;

/// <summary>Why a task starts when it does, or why a resource stands idle.</summary>
internal enum Cause
{
    /// <summary>The task starts at 0.</summary>
    Start,

    /// <summary>A predecessor ends just then.</summary>
    Predecessor,

    /// <summary>The wait after a predecessor ends just then.</summary>
    Wait,

    /// <summary>Another task frees one of its zones just then.</summary>
    Zone,

    /// <summary>Another task frees one of its resources just then. For an idle resource, that is its partner in joint work.</summary>
    Resource,

    /// <summary>No rule holds the task back: the plan does, as for a goal on shared time.</summary>
    Choice,

    /// <summary>The resource has no more tasks.</summary>
    Finished,
}

/// <summary>What sets the makespan.</summary>
internal enum Bottleneck
{
    /// <summary>Tasks that precedence puts one after another.</summary>
    Precedence,

    /// <summary>A resource that is busy throughout.</summary>
    Resource,

    /// <summary>A zone that is taken throughout.</summary>
    Zone,

    /// <summary>A chain with links of several kinds.</summary>
    Mixed,
}

/// <summary>A task, and what it follows without a pause.</summary>
/// <param name="Line">The task in the schedule.</param>
/// <param name="Cause">What holds it back.</param>
/// <param name="After">The task that it follows, or null.</param>
/// <param name="Holder">The resource or zone that the two share, when that is the cause.</param>
internal sealed record Link(ScheduledTask Line, Cause Cause, ScheduledTask? After = null, string? Holder = null);

/// <summary>A stretch in which a resource has nothing to do.</summary>
/// <param name="Resource">Its name.</param>
/// <param name="From">When the gap starts.</param>
/// <param name="To">When it ends.</param>
/// <param name="Next">The resource's next task and what holds that back; null after its last task.</param>
/// <param name="Reason">The reason for people: a clause without a capital or a full stop.</param>
internal sealed record IdleGap(string Resource, decimal From, decimal To, Link? Next, string Reason)
{
    public Cause Cause => Next?.Cause ?? Cause.Finished;
}
