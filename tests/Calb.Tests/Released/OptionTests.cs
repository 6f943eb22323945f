using System.CommandLine;
using System.Text.RegularExpressions;
using Calb.Cli.Commands;

namespace Calb.Tests.Released;

/// <summary>
/// All that the released help lists. Hidden options, and words that only a run judges, are in <see cref="RunTests"/>.
/// </summary>
public sealed class OptionTests
{
    private const string OptionLine = @"^  (?<names>-[\w-]+(, -[\w-]+)*)( <(?<value>[^>]+)>)?(?<rest>.*)$";

    public static TheoryData<string> Commands =>
        [.. Directory.GetFiles(Release.PathOf("help")).Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_takes_every_flag_alias_and_choice_that_it_had(string name)
    {
        Command command = Assert.Single(Catalogue.All(), command => command.Name == name);
        MatchCollection options = Regex.Matches(Help(name), OptionLine, RegexOptions.Multiline);

        Assert.NotEmpty(options);
        Assert.All(options, option => Hold(command, option));
        Assert.All(command.Options.Where(option => option.Required),
            option => Assert.Matches($@"{option.Name} <\w+> \(REQUIRED\)", Help(name)));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_takes_as_many_files_as_it_did(string name)
    {
        Command command = Assert.Single(Catalogue.All(), command => command.Name == name);
        string usage = Regex.Match(Help(name), $@"Usage:\s+calb {name} (.*)\[options\]").Groups[1].Value;
        int named = usage.Count('<');
        int least = named - usage.Count('[');
        int most = usage.Contains("...") ? 1000 : named;

        Assert.InRange(command.Arguments.Sum(argument => argument.Arity.MinimumNumberOfValues), 0, least);
        Assert.InRange(command.Arguments.Sum(argument => argument.Arity.MaximumNumberOfValues), most, int.MaxValue);
    }

    [Theory]
    [InlineData("--help", "Commands:")]
    [InlineData("-h", "Commands:")]
    [InlineData("-?", "Commands:")]
    [InlineData("--version", @"^\d+\.\d+\.\d+")]
    public void The_tool_itself_takes_its_flags(string flag, string printed)
    {
        Tool run = Tool.Run(flag);

        Assert.Equal(0, run.Code);
        Assert.Matches(printed, run.Out);
    }

    private static string Help(string command) => File.ReadAllText(Release.PathOf($"help/{command}.txt"));

    private static void Hold(Command command, Match released)
    {
        string[] names = released.Groups["names"].Value.Split(", ");
        string value = released.Groups["value"].Value;
        Option option = Assert.Single(command.Options,
            option => names.All(name => option.Name == name || option.Aliases.Contains(name)));

        if (value == "")
            Assert.Equal(0, option.Arity.MinimumNumberOfValues);
        else
            Assert.NotEqual(0, option.Arity.MaximumNumberOfValues);
        if (released.Groups["rest"].Value.Contains("May repeat."))
            Assert.True(option.Arity.MaximumNumberOfValues > 1, $"{option.Name} may no longer repeat.");
        foreach (string choice in Choices(value, released.Groups["rest"].Value))
            Assert.Empty(command.Parse([option.Name, choice]).GetResult(option).Errors);
    }

    /// <summary>The goals are too long for the help's first column, so they stand in the description.</summary>
    private static IEnumerable<string> Choices(string value, string description) => value switch
    {
        "GOAL" => Regex.Matches(description, @"(least|most)-[a-z-]+").Select(goal => goal.Value),
        _ when value.Contains('|') => value.Split('|'),
        _ => [],
    };
}
