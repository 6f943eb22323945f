using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Calb.Analysis.Explaining;

namespace Calb.Cli.Options;

/// <summary>Options whose values are read the same in every locale, and refused with the rule that they break.</summary>
internal static class Values
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string> Word(string name, string placeholder, string description) => new(name) { HelpName = placeholder, Description = description };

    /// <summary>An option that may be given several times.</summary>
    public static Option<string[]> Many(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = $"{description} May repeat.", Arity = ArgumentArity.OneOrMore };

    public static ValueOption<decimal> Number(string name, string placeholder, string description, decimal least = 0, decimal most = ProblemLimits.Value) =>
        Parsed<decimal>(name, placeholder, description, $"a number from {Text.Number(least)} to {Text.Number(most)}, with a decimal point if any", text =>
            decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) && value >= least && value <= most ? value : null);

    public static ValueOption<int> Whole(string name, string placeholder, string description, int least = 1, int most = int.MaxValue) =>
        Parsed<int>(name, placeholder, description, most == int.MaxValue ? $"a whole number of {Text.Number(least)} or more"
            : $"a whole number from {Text.Number(least)} to {Text.Number(most)}", text =>
            int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most ? value : null);

    public static ValueOption<long> Seed(string description) => Parsed<long>("--seed", "S", description, "a whole number of 0 or more",
        text => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long value) ? value : null);

    public static ValueOption<T> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        var words = new string[choices.Length];
        for (int at = 0; at < words.Length; at++)
            words[at] = choices[at].Word;
        return Parsed<T>(name, string.Join('|', words), description, Text.List(words, "or"), text =>
            Array.FindIndex(words, word => word.Equals(text, StringComparison.OrdinalIgnoreCase)) is >= 0 and var at ? choices[at].Value : null);
    }

    /// <summary><c>--engine</c>. The paper's integer program is for stations only.</summary>
    public static ValueOption<Engine> EngineChoice(bool withIlp)
    {
        const string Name = "--engine", Description = "Force one method. Default: auto.";
        (string, Engine) auto = ("auto", Engine.Auto), search = ("search", Engine.Search), cpSat = ("cpsat", Engine.CpSat);
        return withIlp ? Choice(Name, Description, auto, search, cpSat, ("ilp", Engine.Ilp)) : Choice(Name, Description, auto, search, cpSat);
    }

    public static ValueOption<Preference> PreferenceChoice()
    {
        static (string, Preference) Goal(Preference preference) => (ResultText.Word(preference), preference);
        ValueOption<Preference> prefer = Choice("--prefer",
            "Choose among the shortest schedules: least-operator-work, least-strain, most-shared-time or least-shared-time.",
            Goal(Preference.LeastOperatorWork), Goal(Preference.LeastStrain), Goal(Preference.MostSharedTime), Goal(Preference.LeastSharedTime));
        prefer.HelpName = "GOAL";
        return prefer;
    }

    public static bool LooksLikeOption(string word) => word is ['-', _, ..] && !File.Exists(word);

    /// <summary>What to say of a word that looks like an option, and is none of this command's.</summary>
    public static string NoOption(string word, Command? command)
    {
        IEnumerable<string> names = command?.Options.Select(option => option.Name) ?? [];
        return $"{Text.Quote(word)} is not an option of this command. {Spelling.Suggest(word, names, "")}".TrimEnd();
    }

    /// <summary>Files as an argument. A mistyped option would otherwise be taken for one.</summary>
    public static Argument<string[]> Files(string description, bool many)
    {
        var files = new Argument<string[]>("file")
        {
            Description = description,
            Arity = many ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne,
            CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
        };
        files.Validators.Add(RefuseOptions);
        return files;
    }

    private static void RefuseOptions(ArgumentResult result)
    {
        foreach (Token token in result.Tokens.Where(token => LooksLikeOption(token.Value)))
            result.AddError(NoOption(token.Value, (result.Parent as CommandResult)?.Command));
    }

    private static ValueOption<T> Parsed<T>(string name, string placeholder, string description, string rule, Func<string, T?> parse)
        where T : struct => new(name, rule, parse) { Description = description, HelpName = placeholder };
}
