using System.Text;
using Calb.Cli.Display;
using Calb.Documents;

namespace Calb.Cli;

/// <summary>Sends a command's results where the options say: to the terminal as text or JSON, and to files.</summary>
internal sealed class Output(Terminal terminal, OutputFiles files, bool json, bool quiet)
{
    private readonly List<Func<string>> results = [];

    public Terminal Terminal => terminal;

    public OutputFiles Files => files;

    public bool IsQuiet => quiet;

    public ProgressLine Progress(string goal = "makespan") => new(terminal, quiet) { Goal = goal };

    /// <summary>Says the notes, or when told to be quiet only the warnings among them.</summary>
    /// <param name="notes">The notes.</param>
    /// <param name="subject">What they are about, where that is not plain.</param>
    public void Notes(IEnumerable<string> notes, string? subject = null)
    {
        foreach (string note in notes)
        {
            if (!quiet || Warning.Is(note))
                terminal.Note(note, subject);
        }
    }

    /// <summary>Shows one input's result.</summary>
    /// <param name="jsonLine">Makes its JSON, if that is wanted.</param>
    /// <param name="show">Writes it for a person.</param>
    public void Result(Func<string> jsonLine, Action show)
    {
        if (json)
        {
            terminal.Out.WriteLine(jsonLine());
        }
        else
        {
            if (results.Count > 0)
                terminal.Line();
            show();
        }

        results.Add(jsonLine);
        terminal.Out.Flush();
    }

    /// <summary>Shows a task table, as CSV or JSON. Files take the place of the CSV.</summary>
    public void Table(ProblemFile file)
    {
        Result(() => ProblemJson.Line(file), () => CsvOutput.Write(terminal.Out, files.IsEmpty ? ProblemTable.RowsToKeep(file) : []));
        WriteFiles((extension, stream) =>
        {
            if (extension == ".xlsx")
                ProblemWorkbook.Write(stream, ProblemTable.RowsToKeep(file));
            else
                CsvOutput.Write(stream, ProblemTable.RowsToKeep(file));
        });
    }

    /// <summary>Runs a job on each file in turn and returns the highest exit code. A bad file is reported, and stops nothing.</summary>
    public int ForEach(IReadOnlyList<string> inputs, Func<string, int> job)
    {
        int code = ExitCode.Done;
        foreach (string input in inputs)
        {
            try
            {
                code = Math.Max(code, job(input));
            }
            catch (InputException refusal)
            {
                code = Math.Max(code, ExitCode.BadInput);
                terminal.Refuse(new InputException([.. refusal.Faults.Select(fault => new InputFault(fault.Place ?? input, fault.Message))]));

                // A lone bad file has no result at all. Among several, its line keeps the others in their places.
                if (inputs.Count > 1)
                    Result(() => JsonOutput.Error(input, refusal.Message), () => { });
            }

            if (terminal.Cancellation.IsCancellationRequested)
                break;
        }

        return code;
    }

    /// <summary>Writes the <c>--out</c> files, unless there is no result. A .json file holds the lines that <c>--json</c> prints.</summary>
    /// <param name="write">Writes any other format, given its extension.</param>
    public void WriteFiles(Action<string, Stream>? write = null)
    {
        if (results.Count == 0)
            return;
        files.Write((extension, stream) =>
        {
            if (extension == ".json")
                results.ForEach(line => stream.Write(Encoding.UTF8.GetBytes(line() + "\n")));
            else
                write?.Invoke(extension, stream);
        });
    }
}
