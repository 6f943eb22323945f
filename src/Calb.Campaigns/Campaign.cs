using Calb.Documents;

namespace Calb.Campaigns;

/// <summary>Many independent solves, each of which gives one row of a results file.</summary>
internal abstract class Campaign
{
    public abstract int Count { get; }

    /// <summary>What tells an instance from all others, in this run and in later ones.</summary>
    public abstract InstanceKey KeyOf(int at);

    /// <summary>What the user calls it.</summary>
    public abstract string NameOf(int at);

    /// <summary>The hash of its input as it is now. Null when that cannot be read, or when its key and the options say everything.</summary>
    public virtual string? InputOf(int at) => null;

    /// <summary>Whether a row's instance is no longer where its key says, so that the row may belong to another of the same name.</summary>
    public virtual bool HasMoved(InstanceKey key) => false;

    /// <summary>Solves an instance. Safe to call from several threads at once.</summary>
    /// <returns>A JSON object on one line, with the hash of the input that it was made from; no object when cancellation cut the solve short.</returns>
    public abstract (string? Json, string? Input) Solve(int at, SolveOptions options, CancellationToken cancellation);

    /// <summary>The row's content for an instance on which calb itself failed.</summary>
    public string Failure(int at, Exception fault) => JsonOutput.Error(NameOf(at), $"{NameOf(at)}: {Text.Fault(fault)}");
}

/// <param name="Instance">A file's path from the results file's folder, or a study's point.</param>
/// <param name="Figures">The figures of a line, as options, where one file is solved at several.</param>
internal readonly record struct InstanceKey(string Instance, string? Figures = null);
