using Calb.Analysis.Advising.Changes;

namespace Calb.Analysis.Advising;

/// <summary>
/// Rules out many candidates with one solve. Every change is a relaxation, so a bound for the table with all of them made at once
/// holds for the table with only some. Cuts in time nearly always add up to a saving, and a new resource is dear to solve, so neither is grouped.
/// </summary>
internal sealed class GroupBound(TrialCache trials, TrialLimits allowance)
{
    /// <summary>A smaller group is solved member by member. A group is thus never taken for a pair or a triple.</summary>
    public const int Smallest = 4;

    public bool CanGroup(int change) =>
        trials.Shortcuts.HasFlag(Shortcuts.GroupBound) && trials.Changes[change] is RemovePrecedence or EnableCobot or LiftPin or LiftSameAs or LiftZone;

    /// <summary>A bound for the fixed changes with any of the members. The solve stops once it is clear whether that bound is hopeless.</summary>
    public decimal Of(int[] fixedChanges, ReadOnlySpan<int> members, Func<decimal, bool> isHopeless)
    {
        int[] all = [.. fixedChanges, .. members];
        Array.Sort(all);
        trials.Solve(all, allowance, isHopeless, boundOnly: true, trials.Best(fixedChanges));
        return trials.Bound(all);
    }

    /// <summary>The members that may pay on top of the fixed changes, found by halving. It is lazy, so that each test uses the latest cutoff.</summary>
    /// <param name="fixedChanges">A set.</param>
    /// <param name="members">The candidates.</param>
    /// <param name="isHopeless">Whether a bound rules out a member, and with it all later ones.</param>
    public IEnumerable<int> Survivors(int[] fixedChanges, int[] members, Func<decimal, int, bool> isHopeless)
    {
        if (members.Length < Smallest)
            return members;
        decimal bound = Of(fixedChanges, members, value => isHopeless(value, members[0]));
        if (!isHopeless(bound, members[0]))
            return allowance.Stage.IsSpent ? members : members.Chunk((members.Length + 1) / 2).SelectMany(half => Survivors(fixedChanges, half, isHopeless));

        // Triples are too many to remember, and nothing builds on them.
        foreach (int member in fixedChanges.Length < 2 ? members : [])
            trials.RaiseBound([.. fixedChanges.Append(member).Order()], bound);
        return [];
    }
}
