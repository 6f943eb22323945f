using Calb.Engines;

namespace Calb.Scheduling.Search;

/// <summary>Another method that works beside one round of the search, and adds what it finds to the incumbent.</summary>
internal interface ISecondOpinion
{
    bool Suits(Instance instance);

    /// <summary>Runs the search's next round too.</summary>
    void RunBeside(StationSearch search, StationIncumbent incumbent, Budget budget);
}
