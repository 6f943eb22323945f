using System.Text;

namespace Calb.Scheduling.Ilp;

/// <summary>The integer program as text for other solvers, with a key to its names. Its objective is the makespan in the table's unit.</summary>
internal sealed class ProgramFile : IDisposable
{
    /// <summary>Some readers of the LP format stop at 255 characters in a line, and CPLEX at 560.</summary>
    private const int LongestLine = 250;

    private readonly IntegerProgram program;
    private readonly string? unit;

    /// <param name="problem">A station that has a schedule within the limit.</param>
    /// <param name="maxStrain">The most strain, or null.</param>
    /// <exception cref="InputException">The program would be too large.</exception>
    public ProgramFile(Problem problem, decimal? maxStrain = null)
    {
        var instance = new Instance(problem);
        StrainLimit? strain = maxStrain is not null && new StrainLimit(instance, maxStrain) is { Binds: true } binding ? binding : null;
        StartWindows windows = IlpEngine.Prepare(instance, new StationIncumbent { Strain = strain });
        (Step, Horizon, unit) = (Text.Trim(instance.Scale.Tick), instance.Scale.ToTime(windows.Horizon), problem.Unit);
        program = new IntegerProgram(instance, windows);
        program.Minimise((double)Step);
        if (strain is not null)
            program.Limit(strain);
    }

    /// <summary>The time between two instants of the program.</summary>
    public decimal Step { get; }

    /// <summary>The makespan of a known schedule. The program has no instant after it.</summary>
    public decimal Horizon { get; }

    public int Variables => program.Mip.NumVariables();

    public int Constraints => program.Mip.NumConstraints();

    public string ToLp() => Key('\\') + Wrapped(program.Mip.ExportModelAsLpFormat(obfuscated: false));

    /// <summary>Free MPS, because the fixed format allows only eight characters in a name.</summary>
    public string ToMps() => Key('*') + program.Mip.ExportModelAsMpsFormat(fixed_format: false, obfuscated: false);

    public void Dispose() => program.Dispose();

    /// <summary>
    /// Breaks each long row before a term or before its right-hand side, so that a number stays with its name.
    /// The names of <see cref="ProgramNames"/> are short enough for any term to fit.
    /// </summary>
    private static string Wrapped(string lp)
    {
        var wrapped = new StringBuilder(lp.Length + (lp.Length / 50));
        foreach (ReadOnlySpan<char> line in lp.AsSpan().TrimEnd('\n').EnumerateLines())
        {
            ReadOnlySpan<char> rest = line;
            while (rest.Length > LongestLine)
            {
                int cut = rest[..LongestLine].LastIndexOfAny("+-<>=");
                while (rest[cut - 1] != ' ')
                    cut = rest[..cut].LastIndexOfAny("+-<>=");
                wrapped.Append(rest[..(cut - 1)]).Append('\n');
                rest = rest[(cut - 1)..];
            }

            wrapped.Append(rest).Append('\n');
        }

        return wrapped.ToString();
    }

    private string Key(char comment)
    {
        string[] lines =
        [
            "calb.program/1: the time-indexed integer program of C-ALB. Rows eq1 to eq6 follow the paper's equations, corrected.",
            $"Variables count time in steps of {Text.Time(Step, unit)}. The objective is the makespan in the table's unit, at most {Text.Number(Horizon)}.",
            "x_TASK_WHO_T = 1: WHO starts TASK at step T. way_TASK_WHO = 1: WHO does TASK. y_A_B = 1: A comes before B where they share a resource or zone.",
            .. program.Names.Legend,
        ];
        var key = new StringBuilder();
        foreach (string line in lines)
            AppendComment(key, comment, line);
        return key.ToString();
    }

    /// <summary>A comment holds the user's own words, so it is broken by its length in bytes, which is what readers count.</summary>
    private static void AppendComment(StringBuilder key, char comment, string text)
    {
        string start = $"{comment} ";
        int bytes = start.Length;
        key.Append(start);
        foreach (Rune letter in text.EnumerateRunes())
        {
            if (bytes + letter.Utf8SequenceLength > LongestLine)
            {
                key.Append('\n').Append(start);
                bytes = start.Length;
            }

            key.Append(Rune.IsControl(letter) ? " " : letter.ToString());
            bytes += letter.Utf8SequenceLength;
        }

        key.Append('\n');
    }
}
