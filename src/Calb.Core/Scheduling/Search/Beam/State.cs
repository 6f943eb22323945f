using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Beam;

/// <summary>A partial schedule. Every started task except <see cref="Running"/> has ended by the time that the first resource is free.</summary>
internal struct State
{
    /// <summary>The load bound at each side weight.</summary>
    public SideLoads SideLoads;

    /// <summary>When each resource is free.</summary>
    public long Free0, Free1;

    /// <summary>When each would end if the remaining jobs took their usual ways and it never idled.</summary>
    public long Load0, Load1;

    /// <summary>The best bound known on any completion, in ticks.</summary>
    public long Bound;

    /// <summary>The value of <see cref="BalanceBound"/>, which most moves leave as it is.</summary>
    public long Balance;

    public long Urgency;

    /// <summary>The flexible jobs that have their way.</summary>
    public ulong Decided;

    public ulong Hash;

    /// <summary>The task on the resource that is free later, or -1 when both are free at once.</summary>
    public int Running;

    /// <summary>Lets the free resource idle until the other is free too.</summary>
    public void WaitForBoth(LoadBound load)
    {
        long now = Math.Max(Free0, Free1), idle0 = now - Free0, idle1 = now - Free1;
        SideLoads += load.SideWeights.Weigh(idle0, idle1);
        (Load0, Load1) = (Load0 + idle0, Load1 + idle1);
        (Free0, Free1, Running) = (now, now, -1);
    }
}
