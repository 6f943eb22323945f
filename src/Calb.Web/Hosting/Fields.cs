using System.Globalization;
using System.Text.Json;

namespace Calb.Web;

/// <summary>Named values from a JSON object or a query string. One that is missing or empty is null; one that breaks its rule is refused by name.</summary>
internal sealed class Fields
{
    private readonly Dictionary<string, JsonElement> values = [];

    /// <exception cref="Refusal">It is not an object.</exception>
    public Fields(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw new Refusal(400, "A JSON object was expected. See /openapi.json.");
        foreach (JsonProperty property in json.EnumerateObject())
            values[property.Name] = property.Value;
    }

    private Fields()
    {
    }

    public IEnumerable<string> Names => values.Keys;

    public JsonElement? this[string name] => values.TryGetValue(name, out JsonElement value) && value.ValueKind != JsonValueKind.Null ? value : null;

    public static Fields Parse(byte[] body)
    {
        try
        {
            JsonElement json = JsonElement.Parse(body.AsSpan(body.AsSpan().StartsWith("\uFEFF"u8) ? 3 : 0),
                new JsonDocumentOptions { AllowDuplicateProperties = false, MaxDepth = 32 });
            Decode(json);
            return new Fields(json);
        }
        catch (InvalidOperationException)
        {
            throw new Refusal(400, "The body holds text that is not valid Unicode. Send UTF-8.");
        }
    }

    public static Fields Of(IQueryCollection query, string repeats) => new Fields().With(query, repeats);

    /// <param name="query">The values to add.</param>
    /// <param name="repeats">The one name that the query may give several times.</param>
    public Fields With(IQueryCollection query, string repeats)
    {
        foreach ((string name, Microsoft.Extensions.Primitives.StringValues value) in query)
        {
            JsonElement json = name == repeats ? JsonSerializer.SerializeToElement(value.ToArray()) : JsonSerializer.SerializeToElement(value.ToString());
            if ((value.Count > 1 && name != repeats) || !values.TryAdd(name, json))
                throw new InputException(name, "it is given twice. Keep one.");
        }

        return this;
    }

    public Fields Object(string name) => this[name] is { } value ? new Fields(value) : new Fields();

    public string? Words(string name) => this[name] is not { } value ? null : value.ValueKind switch
    {
        JsonValueKind.String => value.GetString() is { Length: > 0 } text ? text : null,
        JsonValueKind.Number => value.GetRawText(),
        _ => throw new InputException(name, $"{Text.Quote(value.GetRawText())} must be text or a number."),
    };

    /// <summary>One text or a list of them.</summary>
    public List<string> List(string name) => this[name] is not { ValueKind: JsonValueKind.Array } list ? [.. new[] { Words(name) }.OfType<string>()]
        : [.. list.EnumerateArray().Select(item => item.ValueKind == JsonValueKind.String ? item.GetString()!
            : throw new InputException(name, $"{Text.Quote(item.GetRawText())} must be text."))];

    /// <summary>A number. In text that a person typed, a lone decimal comma counts as a point unless it could separate thousands.</summary>
    public decimal? Number(string name, string? label = null, decimal least = 0, decimal most = ProblemLimits.Value)
    {
        if (Words(name)?.Trim() is not { Length: > 0 } text)
            return null;
        string plain = text.Split(',') is [var whole, { Length: not 3 } fraction] ? $"{whole}.{fraction}" : text;
        return decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) && value >= least && value <= most ? value
            : throw new InputException(label ?? name,
            $"{Text.Quote(text)} must be a number from {Text.Number(least)} to {Text.Number(most)}, with a decimal point if any.");
    }

    public int? Whole(string name, string? label, int least, int most) => Words(name)?.Trim() is not { Length: > 0 } text ? null
        : int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value >= least && value <= most ? value
        : throw new InputException(label ?? name, $"{Text.Quote(text)} must be a whole number from {Text.Number(least)} to {Text.Number(most)}.");

    /// <summary>Broken text shows only when it is decoded, so this decodes all of it at once.</summary>
    private static void Decode(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.String)
            _ = json.GetString();
        IEnumerable<JsonElement> parts = json.ValueKind switch
        {
            JsonValueKind.Array => json.EnumerateArray(),
            JsonValueKind.Object => json.EnumerateObject().Where(property => property.Name is not null).Select(property => property.Value),
            _ => [],
        };
        foreach (JsonElement part in parts)
            Decode(part);
    }
}
