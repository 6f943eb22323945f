using Calb.Engines;
using Calb.Engines.OrTools;

namespace Calb.Balancing.CpSat;

/// <summary>CP-SAT as an engine. It is apart from the model, so that asking about it does not load OR-Tools.</summary>
internal sealed class CpSatLineEngine : ILineEngine
{
    public const RuleSet Rules = RuleSet.Waits | RuleSet.Zones | RuleSet.SameAs | RuleSet.AllowedStations
        | RuleSet.With | RuleSet.NotWith | RuleSet.MaxStrain;

    public RuleSet Honours => Rules;

    /// <summary>Why it cannot be run, with what to do instead. Null when it can.</summary>
    public static string? Obstacle(LineInstance line, LineIncumbent incumbent, Budget budget) =>
        LineModel.Fits(line, incumbent, budget) ? OrToolsLibrary.Failure
            : "the CP-SAT model of this line would not fit the memory limit. Use the engine auto, or raise the limit.";

    public void Run(LineInstance line, LineIncumbent incumbent, Budget budget)
    {
        if (Obstacle(line, incumbent, budget) is { } obstacle)
            throw new InputException(null, obstacle);
        LineModel.Run(line, incumbent, budget);
    }
}
