using System.Text;
using System.Text.Json;
using Calb.Documents;

namespace Calb.Web;

/// <summary>A request to the API: a JSON object with the table and the options, or a file's bytes with the options in the query. No option is a path.</summary>
internal sealed class ApiRequest
{
    public const string TableName = "table";
    public static readonly string[] ReadingOptions =
        [TableName, "sheet", "rows", "column", "unit", "allowance", "cobotFactor", "cannot", "decimal", "round", "encoding"];
    private readonly byte[]? file;

    /// <exception cref="InputException">An option is not one of this route's, which would otherwise be ignored in silence.</exception>
    public ApiRequest(HttpRequest request, byte[] body, string[] own)
    {
        Fields? json = request.HasJsonContentType() ? Fields.Parse(body) : null;

        // A problem in its JSON form is a file like any other.
        (Options, file) = json is null || json["format"] is not null ? (Fields.Of(request.Query, "column"), body) : (json.With(request.Query, "column"), null);
        string[] known = [.. ReadingOptions.Skip(file is null ? 0 : 1), .. own];
        if (Options.Names.Except(known).FirstOrDefault() is { } unknown)
        {
            string hint = Spelling.Suggest(unknown, known, $"It takes {Text.List(known, most: 20)}.");
            throw new InputException(null, $"{Text.Quote(unknown)} is not an option of this route. {hint}");
        }
    }

    public Fields Options { get; }

    public ProblemFile Table() => ProblemReader.Attempt(file ?? Content(TableName), TableName, new ReadOptions
    {
        Sheet = Options.Words("sheet"),
        Rows = Options.Words("rows"),
        Allowance = ReadWords.Allowance(Options.Words("allowance")),
        Unit = Options.Words("unit"),
        CobotFactor = Options.Number("cobotFactor"),
        Columns = ReadWords.Columns(Options.List("column")),
        Cannot = Options.Number("cannot", least: -ProblemLimits.Value),
        DecimalMark = ReadWords.DecimalMark(Options.Words("decimal")),
        Round = Options.Whole("round", null, 0, ProblemLimits.DecimalPlaces),

        // Text within JSON is Unicode already.
        Encoding = file is null ? null : Options.Words("encoding"),
    }).OrThrow();

    /// <summary>A field that holds a document: as text, or as the JSON that such a file would have.</summary>
    public byte[] Content(string name) => Options[name] switch
    {
        { ValueKind: JsonValueKind.String } text => Encoding.UTF8.GetBytes(text.GetString()!),
        { ValueKind: JsonValueKind.Object or JsonValueKind.Array } json => Encoding.UTF8.GetBytes(json.GetRawText()),
        _ => throw new InputException(name, "this field is needed, as CSV text or as JSON, in a body of the type application/json. See /openapi.json."),
    };

    public SolveOptions Limits() => new()
    {
        TimeLimit = TimeSpan.FromSeconds((double)(Options.Number("timeLimit", most: ServerOptions.LongestSolveSeconds) ?? 30)),
        MemoryLimitMegabytes = ServerOptions.SolveMegabytes,
    };

    public LineFigures Figures() => new(
        Options.Whole("stations", null, 1, ServerOptions.MostStations), Options.Whole("cobots", null, 0, ServerOptions.MostStations),
            Options.Number("cycleTime", least: 0.000000001m));
}
