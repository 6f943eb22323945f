using System.Security.Cryptography;
using Calb.Campaigns.Scoring;
using Calb.Documents;

namespace Calb.Campaigns.Batches;

/// <summary>One file, at the figures that a line is given.</summary>
/// <param name="File">The file.</param>
/// <param name="Figures">Null for a station.</param>
/// <param name="Listed">Those of the figures that come from a table of known bounds, as options.</param>
internal readonly record struct BatchInstance(InstanceFile File, LineFigures? Figures, string? Listed = null);

/// <summary>A campaign over files.</summary>
/// <param name="instances">The files.</param>
/// <param name="home">The folder from which their keys are counted.</param>
/// <param name="reading">How they are read.</param>
/// <param name="solve">Solves one that was read, and gives its JSON; null if it was cut short.</param>
internal sealed class Batch(
    List<BatchInstance> instances, string home, ReadOptions reading,
    Func<BatchInstance, ProblemFile, SolveOptions, CancellationToken, string?> solve) : Campaign
{
    private readonly string arcs = reading.ArcsFile is { } path ? "+" + Hash(InputBytes.Of(path)) : "";

    public override int Count => instances.Count;

    public BatchInstance this[int at] => instances[at];

    /// <summary>The files as instances: one each, or one for each row of a table of known bounds that gives figures which the user did not.</summary>
    public static List<BatchInstance> InstancesOf(List<InstanceFile> files, LineFigures? given, KnownBounds known)
    {
        if (given is not { Stations: null, CycleTime: null })
            return files.ConvertAll(file => new BatchInstance(file, given));

        List<BatchInstance> instances = new(files.Count);
        foreach (InstanceFile file in files)
        {
            LineFigures[] listed = [.. known.Of(file.Path).Select(row => row.Figures)
                .Where(figures => figures is not { Stations: null, CycleTime: null }
                    && (given.Cobots is null || (figures.Cobots ?? given.Cobots) == given.Cobots))];
            instances.AddRange(listed.Length == 0 ? [new BatchInstance(file, given)]
                : listed.Select(figures => new BatchInstance(file, figures with { Cobots = figures.Cobots ?? given.Cobots }, Words(figures))));
        }

        return instances;
    }

    public override InstanceKey KeyOf(int at) => new(instances[at].File.Key, instances[at].Listed);

    public override string NameOf(int at) => instances[at].File.Path;

    public override bool HasMoved(InstanceKey key) => !File.Exists(Path.Combine(home, key.Instance));

    public override string? InputOf(int at)
    {
        try
        {
            return Hash(Bytes(at)) + arcs;
        }
        catch (InputException)
        {
            return null;
        }
    }

    public override (string? Json, string? Input) Solve(int at, SolveOptions options, CancellationToken cancellation)
    {
        (string path, string? input) = (NameOf(at), null);
        try
        {
            // The hash is of the very bytes that are solved, whatever happens to the file meanwhile.
            byte[] bytes = Bytes(at);
            input = Hash(bytes) + arcs;
            return (solve(instances[at], ProblemReader.Attempt(bytes, path, reading).OrThrow(), options, cancellation), input);
        }
        catch (InputException refusal)
        {
            return (JsonOutput.Error(path, string.Join('\n', refusal.Faults.Select(fault => new InputFault(fault.Place ?? path, fault.Message)))), input);
        }
    }

    /// <summary>A pipe or a device has no length, and opening one could wait for ever. So it counts as empty.</summary>
    private byte[] Bytes(int at) => new FileInfo(Path.Combine(home, instances[at].File.Key)) is { Exists: true, Length: 0 } ? [] : InputBytes.Of(NameOf(at));

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static string Words(LineFigures figures)
    {
        static string Word(string option, decimal? value) => value is { } number ? $" {option} {Text.Number(number)}" : "";
        return (Word("--cobots", figures.Cobots) + Word("--cycle-time", figures.CycleTime) + Word("--stations", figures.Stations))[1..];
    }
}
