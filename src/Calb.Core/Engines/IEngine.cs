namespace Calb.Engines;

/// <summary>What every engine does: an instance and a budget in, better plans and bounds into an incumbent.</summary>
internal interface IEngine<in TInstance, in TIncumbent>
{
    /// <summary>The rules that its plans keep and its bounds allow for. It is never run under any other.</summary>
    RuleSet Honours { get; }

    /// <summary>Why else it cannot solve this instance, with what to do instead. Null when it can.</summary>
    string? Refusal(TInstance instance) => null;

    /// <summary>Improves the incumbent until it is settled, the budget is spent or the engine can do no more.</summary>
    void Run(TInstance instance, TIncumbent incumbent, Budget budget);
}

internal static class EngineContract
{
    /// <summary>Lets an engine pass only if it can solve the instance under these rules.</summary>
    /// <exception cref="InputException">It cannot.</exception>
    public static void Require<TInstance, TIncumbent>(
        this IEngine<TInstance, TIncumbent> engine, TInstance instance, RuleSet rules)
    {
        if (engine.Refusal(instance) is { } refusal)
            throw new InputException(null, refusal);
        if ((rules & ~engine.Honours) is not RuleSet.None and var others)
            throw new InputException(null, $"this engine cannot honour {others.Words()}. Use the engine auto or cpsat.");
    }
}
