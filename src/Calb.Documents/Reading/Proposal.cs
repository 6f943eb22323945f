namespace Calb.Documents;

/// <summary>An option that a message could propose. <see cref="Trials"/> finds out whether it should.</summary>
/// <param name="Words">The option as it would be typed.</param>
/// <param name="Apply">Adds it to the options.</param>
internal sealed record Proposal(string Words, Func<ReadOptions, ReadOptions> Apply)
{
    public static Proposal DecimalPoint { get; } = new("--decimal point", options => options with { DecimalMark = '.' });

    public static Proposal ForColumn(Column column, string role) => new(
        column.Flag(role),
        options => options with { Columns = new Dictionary<string, string>(options.Columns) { [column.Key] = role } });

    public static Proposal ForSheet(string sheet) => new($"--sheet {Text.Quote(sheet)}", options => options with { Sheet = sheet });
}
