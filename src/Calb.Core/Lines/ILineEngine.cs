using Calb.Stations;

namespace Calb.Lines;

/// <summary>What every line engine does: an instance and a budget in, better plans and bounds out.</summary>
internal interface ILineEngine
{
    /// <summary>The rules that its plans keep and its bounds allow for. It is never run on a line with any other.</summary>
    RuleSet Honours { get; }

    /// <summary>Improves the incumbent until it is settled, the budget is spent or the engine can do no more.</summary>
    void Run(LineInstance line, LineIncumbent incumbent, Budget budget);
}
