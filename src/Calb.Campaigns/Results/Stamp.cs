using System.Reflection;
using Calb.Documents;

namespace Calb.Campaigns.Results;

/// <summary>The <c>batch</c> field of a row: what it is the result of.</summary>
/// <param name="Key">The instance.</param>
/// <param name="Input">The hash of its content.</param>
/// <param name="Options">The options that bear on the result.</param>
internal sealed record Stamp(InstanceKey Key, string? Input, string Options)
{
    public const string Format = "calb.batch/1";

    public static string ThisVersion { get; } =
        typeof(Stamp).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    public string? Version { get; init; } = ThisVersion;

    /// <summary>Whether the row is an error of calb's own, which the next run tries again.</summary>
    public bool IsFault { get; init; }

    /// <summary>The options that a proof was reached with, if it was kept when the time limit changed.</summary>
    public string? KeptFrom { get; init; }

    /// <summary>A JSON object with this as its last field, and a line break.</summary>
    public string Onto(string result) => string.Concat(result.AsSpan()[..^1], ",\"batch\":", JsonOutput.Line(json =>
    {
        json.WriteString("format", Format);
        json.WriteString("instance", Key.Instance);
        if (Key.Figures is not null)
            json.WriteString("figures", Key.Figures);
        json.WriteString("input", Input);
        json.WriteString("options", Options);
        json.WriteString("version", Version);
        if (KeptFrom is not null)
            json.WriteString("keptFrom", KeptFrom);
        if (IsFault)
            json.WriteBoolean("fault", true);
    }), "}\n");
}
