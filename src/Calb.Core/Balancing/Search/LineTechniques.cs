namespace Calb.Balancing.Search;

/// <summary>The pruning rules of the line search. Tests switch each off, to show that it changes the time and never the answer.</summary>
[Flags]
internal enum LineTechniques
{
    None = 0,
    Weights = 1,
    Prices = 2,
    Windows = 4,
    FillTable = 8,
    MaximalLoads = 16,
    Exchange = 32,
    Memory = 64,
    FitPruning = 128,
    All = 255,
}
