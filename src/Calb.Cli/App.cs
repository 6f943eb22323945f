using System.CommandLine;
using System.CommandLine.Parsing;
using Calb.Cli.Commands;
using Calb.Cli.Options;
using Calb.Documents;

namespace Calb.Cli;

/// <summary>Parses the command line, runs the command, and turns every failure into a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            int code = Dispatch(args.Length == 0 ? ["--help"] : args, terminal);
            terminal.Out.Flush();
            return terminal.Cancellation.IsCancellationRequested ? ExitCode.Interrupted : code;
        }
        catch (InputException refusal)
        {
            terminal.Refuse(refusal);
            return ExitCode.BadInput;
        }
        catch (OperationCanceledException) when (terminal.Cancellation.IsCancellationRequested)
        {
            return ExitCode.Interrupted;
        }
        catch (IOException error) when (Disk.IsFull(error))
        {
            terminal.Fail("standard output cannot be written: the disk is full, or a quota is reached. Make room, and run the command again.");
            return ExitCode.BadInput;
        }
        catch (Exception fault)
        {
            terminal.Fail(Text.Fault(fault));
            return ExitCode.Fault;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Decides who does each assembly task, the operator or the cobot, and when, and proves that no plan is faster.");
        foreach (CalbCommand command in Catalogue.For(args[0]))
            root.Subcommands.Add(command.Bind(terminal));

        ParseResult parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        if (parsed.Action is not System.CommandLine.Invocation.ParseErrorAction)
        {
            return parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }

        Command chosen = parsed.CommandResult.Command;
        if (chosen == root && !args[0].StartsWith('-'))
        {
            IEnumerable<string> names = root.Subcommands.Select(command => command.Name);
            terminal.Fail($"{Text.Quote(args[0])} is not a command. {Spelling.Suggest(args[0], names, $"The commands are {Text.List(names, most: 20)}.")}");
        }
        else
        {
            foreach (string error in Errors(parsed))
                terminal.Fail(error);
        }

        terminal.Error.WriteLine($"See: calb {(chosen == root ? "" : chosen.Name + " ")}--help");
        return ExitCode.BadInput;
    }

    /// <summary>A mistyped option leaves its value over too, and may push a file out of its place. So it alone is reported.</summary>
    private static IEnumerable<string> Errors(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> words = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value);
        return words.Concat(parsed.UnmatchedTokens).FirstOrDefault(Values.LooksLikeOption) is { } unknown
            ? [Values.NoOption(unknown, command)]
            : parsed.UnmatchedTokens is [var extra, ..]
                ? [$"{Text.Quote(extra)} is one word too many: this command takes {Text.Count(command.Arguments.Count, "file")}. "
                    + "Put quotes round a name with spaces."]
            : parsed.Errors.Select(error => error.Message);
    }
}
