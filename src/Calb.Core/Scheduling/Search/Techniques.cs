namespace Calb.Scheduling.Search;

/// <summary>The pruning rules of the search. Tests switch each off, to show that it changes the time and never the answer.</summary>
[Flags]
internal enum Techniques
{
    None = 0,
    Dominance = 1,
    FillGaps = 2,
    LoadBound = 4,
    TailBound = 8,
    PartitionBound = 16,
    BalanceBound = 32,
    ZoneBound = 64,
    WasteAhead = 128,
    SeriesSplit = 256,
    PhaseBound = 512,
    All = 1023,
}
