using System.Text.Json;

namespace Calb.Lines;

/// <summary>
/// The rules that a line can have beyond times and precedence. An engine lists those that it honours, so a new rule
/// reaches no engine that does not know it. Each rule only forbids lines, so a bound without it holds with it too.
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

internal static class LineRuleWords
{
    /// <summary>The rules by their names, such as "max-strain".</summary>
    public static string Words(this RuleSet rules) => Text.List(Enum.GetValues<RuleSet>()
        .Where(rule => rule != RuleSet.None && rules.HasFlag(rule))
        .Select(rule => JsonNamingPolicy.KebabCaseLower.ConvertName(rule.ToString())));
}
