using System.Text.Json;

namespace Calb.Documents;

/// <summary>A value in a JSON file, with its path. One of the wrong type is logged as a fault and reads as absent, and so does null.</summary>
internal sealed class JsonInput(JsonElement element, string path, ReadLog log)
{
    public JsonValueKind Kind => element.ValueKind;

    public bool IsAbsent => Kind is JsonValueKind.Undefined or JsonValueKind.Null;

    /// <summary>The number of items, if it is a list.</summary>
    public int Count => Kind == JsonValueKind.Array ? element.GetArrayLength() : 0;

    public JsonInput this[string name] =>
        new(Kind == JsonValueKind.Object && element.TryGetProperty(name, out JsonElement value) ? value : default,
            path.Length == 0 ? name : $"{path}.{name}", log);

    public static JsonDocument Parse(string text, ReadLog log)
    {
        var options = new JsonDocumentOptions
        {
            MaxDepth = ReadLimits.JsonDepth,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            AllowDuplicateProperties = false
        };
        try
        {
            return JsonDocument.Parse(text, options);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string? line = error is JsonException { LineNumber: { } number } ? $", line {Model.Text.Number(number + 1)}" : null;
            throw new InputException(log.Name + line,
                error.Message.Contains("depth", StringComparison.Ordinal) && error.Message.Contains("maximum", StringComparison.Ordinal)
                ? $"the JSON nests deeper than the limit of {Model.Text.Count(ReadLimits.JsonDepth, "level")}. calb convert shows the form that a problem has."
                : $"this is not valid JSON: {error.Message.Split(" LineNumber")[0].TrimEnd('.')}. Correct it, and keep to one object in the file.");
        }
    }

    public void Fault(string message) => log.Fault(path.Length == 0 ? null : path, message);

    public JsonInput Required()
    {
        if (IsAbsent)
            Fault("this is missing. Add it.");
        return this;
    }

    /// <summary>Checks that it is an object with no other fields than these.</summary>
    public void Allow(params string[] names)
    {
        if (!Is(JsonValueKind.Object, "an object"))
            return;
        foreach (JsonProperty field in element.EnumerateObject())
        {
            if (Unescaped(() => field.Name) is { } name && !names.Contains(name))
                Fault($"{Model.Text.Quote(name)} is not a field here. {Spelling.Suggest(name, names, $"The fields are {Model.Text.List(names, most: 30)}.")}");
        }
    }

    public IEnumerable<JsonInput> Items() =>
        Is(JsonValueKind.Array, "a list") ? element.EnumerateArray().Select((item, at) => new JsonInput(item, $"{path}[{Model.Text.Number(at)}]", log)) : [];

    /// <summary>A string, or a number as it is written, since ids often are numbers.</summary>
    public string? Text() => Kind == JsonValueKind.Number ? element.GetRawText() : Is(JsonValueKind.String, "text") ? Unescaped(element.GetString) : null;

    /// <summary>Text for people, without the space round it, as a table's cell would have it. Null if that leaves nothing.</summary>
    public string? Words() => Cell.Tidy(Text()) is { IsEmpty: false } words ? words.ToString() : null;

    public List<string> Texts()
    {
        if (Count > ReadLimits.Arcs)
            throw log.TooManyArcs();
        return [.. Items().Select(item => item.Required().Text()).OfType<string>()];
    }

    /// <summary>An object whose fields are all text. Those that are empty are left out.</summary>
    public OrderedDictionary<string, string> TextsByName()
    {
        OrderedDictionary<string, string> texts = [];
        if (!Is(JsonValueKind.Object, "an object"))
            return texts;
        foreach (JsonProperty field in element.EnumerateObject())
        {
            if (Unescaped(() => field.Name) is { } name && new JsonInput(field.Value, $"{path}.{name}", log).Words() is { } text)
                texts[Cell.Tidy(name).ToString()] = text;
        }

        return texts;
    }

    public bool Flag() => Kind != JsonValueKind.False && Is(JsonValueKind.True, "true or false");

    public decimal? Number()
    {
        if (!Is(JsonValueKind.Number, "a number"))
            return null;
        string text = element.GetRawText();
        decimal? value = new NumberReader(log).Read(text, CellKind.Text, out string? broken);
        if (value is null)
            Fault($"{Model.Text.Quote(text)} {broken}");
        return value;
    }

    public int? Whole(int least)
    {
        decimal? value = Number();
        if (value is null || (value % 1 == 0 && value >= least && value <= ReadLimits.Stations))
            return (int?)value;
        Fault($"{Model.Text.Number(value.Value)} is not a whole number from {Model.Text.Number(least)} to {Model.Text.Number(ReadLimits.Stations)}. Correct it.");
        return null;
    }

    private bool Is(JsonValueKind kind, string what)
    {
        if (!IsAbsent && Kind != kind)
            Fault($"{Model.Text.Quote(Kind == JsonValueKind.String ? element.GetRawText()[1..^1] : element.GetRawText())} is not {what}. "
                + (Kind == JsonValueKind.String ? "Write it without quotes." : "Correct it."));
        return Kind == kind;
    }

    private string? Unescaped(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            Fault("the text has a \\u escape that is only half a character. Remove it.");
            return null;
        }
    }
}
