using System.CommandLine;

namespace Calb.Cli.Options;

/// <summary>
/// An option with a number or a choice. The parser holds it as text, because its generic code over each value type would be compiled at every start.
/// </summary>
internal abstract class ValueOption(string name) : Option<string>(name)
{
    /// <summary>What the text means. Null if it breaks the option's rule.</summary>
    public abstract object? Meaning(string text);
}

/// <inheritdoc/>
internal sealed class ValueOption<T> : ValueOption
    where T : struct
{
    private readonly Func<string, T?> parse;

    /// <param name="name">Such as <c>--threads</c>.</param>
    /// <param name="rule">What the value must be, for the refusal.</param>
    /// <param name="parse">Gives null for text that breaks the rule.</param>
    public ValueOption(string name, string rule, Func<string, T?> parse)
        : base(name)
    {
        this.parse = parse;
        Arity = ArgumentArity.ExactlyOne;
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (parse(text) is null)
                result.AddError($"{name} {Text.Quote(text)}: it must be {rule}.");
            return text;
        };
    }

    public override object? Meaning(string text) => parse(text);

    /// <summary>Null when the option was not given.</summary>
    public T? In(ParseResult parsed) => parsed.GetValue(this) is { } text ? parse(text) : null;
}
