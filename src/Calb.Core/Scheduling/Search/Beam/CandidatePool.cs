using System.Numerics;
using Calb.Engines;

namespace Calb.Scheduling.Search.Beam;

/// <summary>A state that may enter the next layer. Its sets are built only if it does.</summary>
internal struct Candidate
{
    public ulong Hash;
    public long Free0, Free1;
    public long Bound;
    public long Balance;

    /// <summary>The weighted load: work plus waste.</summary>
    public long Weighted;

    /// <summary>The beam keeps the lowest.</summary>
    public long Rank;
    public Step Step;
    public int Running;

    /// <summary>The next candidate in the same bucket, counted from 1.</summary>
    public int Next;
}

/// <summary>Collects the next layer: removes dominated candidates, keeps the best ranked, and remembers the best that it dropped.</summary>
internal sealed class CandidatePool
{
    private const long Dominated = long.MaxValue;
    private readonly Direction direction;
    private readonly bool useDominance;
    private readonly int width;
    private readonly Candidate[] candidates;
    private readonly long[] ranks;
    private readonly int[] buckets;
    private readonly ulong[] difference;
    private Layer parents = null!;
    private int count;
    private int mask;

    public CandidatePool(Direction direction, int width, bool useDominance)
    {
        (this.direction, this.width, this.useDominance) = (direction, width, useDominance);
        candidates = GC.AllocateUninitializedArray<Candidate>((2 * width) + 8);
        ranks = GC.AllocateUninitializedArray<long>(candidates.Length);
        buckets = GC.AllocateUninitializedArray<int>((int)BitOperations.RoundUpToPowerOf2((uint)(2 * candidates.Length)));
        difference = new ulong[direction.Words];
    }

    /// <summary>A candidate of this rank or more cannot enter any more.</summary>
    public long Cutoff { get; private set; }

    /// <summary>The least bound of anything dropped in the whole pass. No schedule that the pass missed is shorter.</summary>
    public long DroppedBound { get; private set; } = long.MaxValue;

    public long DroppedWeighted { get; private set; } = long.MaxValue;

    public void Begin(Layer layer)
    {
        (parents, count, Cutoff) = (layer, 0, long.MaxValue);
        mask = (int)Math.Min(buckets.Length, BitOperations.RoundUpToPowerOf2(16 * (uint)layer.Count)) - 1;
        Array.Clear(buckets, 0, mask + 1);
    }

    /// <summary>Whether dropping such a state would weaken what the pass proves.</summary>
    public bool WouldLower(long bound, long weighted) => bound < DroppedBound || weighted < DroppedWeighted;

    public void Drop(long bound, long weighted) =>
        (DroppedBound, DroppedWeighted) = (Math.Min(DroppedBound, bound), Math.Min(DroppedWeighted, weighted));

    public void Add(ref Candidate candidate)
    {
        ref int head = ref buckets[(int)candidate.Hash & mask];
        int vacant = -1;
        for (ref int link = ref head; useDominance && link != 0;)
        {
            ref Candidate other = ref candidates[link - 1];
            if (other.Hash == candidate.Hash)
            {
                if (Dominates(other, candidate) && SameSet(other.Step, candidate.Step))
                    return;
                if (Dominates(candidate, other) && SameSet(other.Step, candidate.Step))
                {
                    (other.Rank, vacant, link) = (Dominated, link - 1, other.Next);
                    continue;
                }
            }

            link = ref other.Next;
        }

        int at = vacant >= 0 ? vacant : count++;
        candidate.Next = head;
        candidates[at] = candidate;
        head = at + 1;
        if (count < candidates.Length)
            return;
        Narrow();
        Array.Clear(buckets, 0, mask + 1);
        for (at = 0; at < count; at++)
        {
            ref int first = ref buckets[(int)candidates[at].Hash & mask];
            (candidates[at].Next, first) = (first, at + 1);
        }
    }

    /// <summary>The candidates that make up the next layer.</summary>
    public ReadOnlySpan<Candidate> Finish()
    {
        Narrow();
        return candidates.AsSpan(0, count);
    }

    /// <summary>
    /// With the same tasks started, a state is at least as good as another if neither resource is free later and its running task
    /// holds up nothing that the other's does not hold up as long. Every completion of the other then completes it too.
    /// </summary>
    private bool Dominates(in Candidate a, in Candidate b) =>
        a.Free0 <= b.Free0 && a.Free1 <= b.Free1
        && (a.Running < 0 || a.Running == b.Running || Math.Max(a.Free0, a.Free1) <= Math.Min(b.Free0, b.Free1)
            || direction.Blocks.IsSubset(a.Running, b.Running));

    /// <summary>Equal hashes are not trusted, since a proof rests on this.</summary>
    private bool SameSet(Step a, Step b)
    {
        Span<ulong> first = parents.Started(a.Parent), second = parents.Started(b.Parent), bits = difference;
        for (int word = 0; word < bits.Length; word++)
            bits[word] = first[word] ^ second[word];
        Bits.Flip(bits, a.Task);
        Bits.Flip(bits, b.Task);
        if (direction.Ties is { } ties)
        {
            if (ties.MarkChangedBy(first, a.Task, a.Way) is >= 0 and var markA)
                Bits.Flip(bits, markA);
            if (ties.MarkChangedBy(second, b.Task, b.Way) is >= 0 and var markB)
                Bits.Flip(bits, markB);
        }

        ulong any = 0;
        foreach (ulong word in bits)
            any |= word;
        return any == 0;
    }

    /// <summary>Keeps at most <see cref="width"/> candidates, in their order. Among equal ranks the earlier stay.</summary>
    private void Narrow()
    {
        long cutoff = Dominated;
        int equalPlaces = 0;
        if (count > width)
        {
            for (int at = 0; at < count; at++)
                ranks[at] = candidates[at].Rank;
            cutoff = Selection.NthSmallest(ranks.AsSpan(0, count), width);
            Cutoff = Math.Min(Cutoff, cutoff);
            equalPlaces = ranks.AsSpan(0, width).Count(cutoff);
        }

        int kept = 0;
        for (int at = 0; at < count; at++)
        {
            ref Candidate candidate = ref candidates[at];
            if (candidate.Rank == Dominated)
                continue;
            if (candidate.Rank < cutoff || (candidate.Rank == cutoff && equalPlaces-- > 0))
                candidates[kept++] = candidate;
            else
                Drop(candidate.Bound, candidate.Weighted);
        }

        count = kept;
    }
}
