using System.Diagnostics;
using Calb.Campaigns.Scoring;
using Calb.Documents;

namespace Calb.Bench.Fuzzing;

/// <param name="Kind">The same for every input that shows the same fault.</param>
/// <param name="Detail">What helps to mend it.</param>
internal sealed record Finding(string Kind, string Detail);

internal sealed record Verdict(bool WasRead, Finding? Finding = null);

/// <summary>Gives one input to its reader, and judges what happens.</summary>
/// <param name="inputPath">Where the input is put first, so that it outlasts a crash of the whole process.</param>
internal sealed class Trial(string inputPath)
{
    private const double MostSeconds = 4;
    private const long MostBytes = 1L << 30;

    private readonly Problem table = ProblemReader.Read(Corpus.Table).Problem;

    public string InputPath => inputPath;

    private string AboutPath => $"{inputPath}.about";

    public Verdict Run(FuzzInput input)
    {
        byte[] bytes = input.Bytes();
        Overwrite(inputPath, bytes);
        Overwrite(AboutPath, System.Text.Encoding.UTF8.GetBytes(input.Describe()));

        // The processor's time, and not the clock's, so that a busy machine makes no finding.
        TimeSpan start = Environment.CpuUsage.TotalTime;
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        Verdict verdict = Attempt(input, bytes);
        double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        if (verdict.Finding is not null || (seconds < MostSeconds && allocated < MostBytes))
            return verdict;
        string cost = $"{seconds:0.0} s, {allocated >> 20} MB allocated";
        return verdict with { Finding = new Finding($"costly: {input.Reader}, {input.Extension}", cost) };
    }

    public void Clear()
    {
        File.Delete(inputPath);
        File.Delete(AboutPath);
    }

    /// <summary>Emptying a file first makes some file systems wait for the disk.</summary>
    private static void Overwrite(string path, byte[] bytes)
    {
        using var file = new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write);
        file.Write(bytes);
        file.SetLength(bytes.Length);
    }

    private static Finding Crash(Exception error)
    {
        var place = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod())
            .FirstOrDefault(method => method?.DeclaringType?.Namespace?.StartsWith("Calb", StringComparison.Ordinal) == true);
        return new Finding($"{error.GetType().Name} in {place?.DeclaringType?.Name}.{place?.Name}", error.ToString());
    }

    private Verdict Attempt(FuzzInput input, byte[] bytes)
    {
        try
        {
            return new Verdict(WasRead: true, Read(input, bytes) is { } file ? RoundTrip.Check(file) : null);
        }
        catch (InputException)
        {
            return new Verdict(WasRead: false);
        }
        catch (Exception error)
        {
            return new Verdict(WasRead: false, Crash(error));
        }
    }

    /// <returns>The problem, for the readers that give one.</returns>
    private ProblemFile? Read(FuzzInput input, byte[] bytes)
    {
        switch (input.Reader)
        {
            case Reader.Problem:
                return ProblemReader.Read(new MemoryStream(bytes), "input", input.Options);
            case Reader.Arcs:
                return ProblemReader.Read(Corpus.Table, new ReadOptions { ArcsFile = inputPath });
            case Reader.Schedule:
                ScheduleReader.Read(table, bytes, "input", input.Options);
                return null;
            default:
                KnownBounds.Read(inputPath);
                return null;
        }
    }
}
