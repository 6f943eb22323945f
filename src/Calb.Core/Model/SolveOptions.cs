namespace Calb;

/// <summary>The method that solves a station.</summary>
public enum Engine
{
    /// <summary>The search where it applies; local search and then CP-SAT for the rest.</summary>
    Auto,

    /// <summary>The exact search for one or two resources. It refuses a problem with a rule that it cannot honour.</summary>
    Search,

    /// <summary>The CP-SAT solver of OR-Tools, for any problem.</summary>
    CpSat,

    /// <summary>The time-indexed integer program of the C-ALB paper, for small stations. It is far slower than the others.</summary>
    Ilp,
}

/// <summary>A second goal, which chooses among the shortest schedules.</summary>
public enum Preference
{
    /// <summary>Any shortest schedule.</summary>
    None,

    /// <summary>The least busy time, summed over the operators.</summary>
    LeastOperatorWork,

    /// <summary>The least total strain.</summary>
    LeastStrain,

    /// <summary>The most time during which two or more resources are busy. A task may be held back for it.</summary>
    MostSharedTime,

    /// <summary>The least time during which two or more resources are busy. A task may be held back for it.</summary>
    LeastSharedTime,
}

/// <summary>How to solve, and within which limits.</summary>
public sealed record SolveOptions
{
    /// <summary>The method. The default is <see cref="Engine.Auto"/>.</summary>
    public Engine Engine { get; init; }

    /// <summary>The second goal. It never costs makespan, and is pursued in the same manner whatever the <see cref="Engine"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not a preference.</exception>
    public Preference Prefer
    {
        get;
        init => field = value is >= Preference.None and <= Preference.LeastSharedTime ? value
            : throw new ArgumentOutOfRangeException(nameof(Prefer), value, "Not a preference.");
    }

    /// <summary>The most strain that a schedule may have, in total over all operators. Null is no limit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public decimal? MaxStrain
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value ?? 0, 0, nameof(MaxStrain));
            field = value;
        }
    }

    /// <summary>When to stop and return the best schedule so far. The default is 30 s; <see cref="TimeSpan.MaxValue"/> is no limit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public TimeSpan TimeLimit
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero, nameof(TimeLimit));
            field = value;
        }
    } = TimeSpan.FromSeconds(30);

    /// <summary>The most threads to use. The default is one for each core.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Threads));
            field = value;
        }
    } = Environment.ProcessorCount;

    /// <summary>
    /// The memory that a solve may use, in megabytes. The search narrows to stay within it, and a larger CP-SAT model is not built. The default is
    /// 1024.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int MemoryLimitMegabytes
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(MemoryLimitMegabytes));
            field = value;
        }
    } = 1024;

    /// <summary>Receives each improvement, one at a time, on a thread of the solver.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Ends the solve as soon as it is known whether a schedule of at most this makespan exists.</summary>
    internal decimal? Target { get; init; }

    /// <summary>The trust of the larger piece of work that this solve serves. Null gives the solve its own.</summary>
    internal Trust? Trust { get; init; }
}
