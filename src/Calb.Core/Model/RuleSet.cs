namespace Calb.Model;

/// <summary>
/// The rules beyond times and precedence. An engine lists those that it honours, so a new rule reaches no engine
/// that does not know it. Each rule only forbids plans, so a bound without it holds with it too.
/// </summary>
[Flags]
internal enum RuleSet
{
    None = 0,
    Waits = 1 << 0,
    Zones = 1 << 1,
    SameAs = 1 << 2,
    AllowedStations = 1 << 3,
    With = 1 << 4,
    NotWith = 1 << 5,
    MaxStrain = 1 << 6,
}

internal static class RuleWords
{
    /// <summary>The rules as a message lists them.</summary>
    public static string Words(this RuleSet rules) =>
        Text.List(Enum.GetValues<RuleSet>().Where(rule => rule != RuleSet.None && rules.HasFlag(rule)).Select(Word));

    private static string Word(RuleSet rule) => rule switch
    {
        RuleSet.Waits => "waits",
        RuleSet.Zones => "zones",
        RuleSet.SameAs => "same_as",
        RuleSet.AllowedStations => "allowed stations",
        RuleSet.With => "with",
        RuleSet.NotWith => "not_with",
        RuleSet.MaxStrain => "a strain limit",
        _ => rule.ToString(),
    };
}
