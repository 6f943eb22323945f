using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml;
using System.Xml.Linq;

namespace Calb.Bench.Fuzzing;

/// <summary>
/// Changes one node of XML or JSON, and leaves it well formed. Each method gives null for any other text.
/// </summary>
internal static class TreeMutator
{
    private static readonly string[] AttributeNames =
        ["r", "s", "t", "hidden", "numFmtId", "number-rows-repeated", "number-columns-repeated", "number-rows-spanned"];

    public static string? InXml(string text, Random random)
    {
        if (ParseXml(text) is not { } root || root.Descendants().ToList() is not [_, ..] elements)
            return null;
        XElement element = random.Among(elements);
        List<XAttribute> attributes = [.. element.Attributes().Where(IsFree)];
        string value = random.Among(random.Among([Scraps.Numbers, Scraps.Attributes]));
        switch (random.Next(10))
        {
            case 0:
                element.Remove();
                break;
            case 1:
                element.AddAfterSelf(new XElement(element));
                break;
            case 2:
                element.Add(new XElement(random.Among(elements)));
                break;
            case 3:
                element.SetAttributeValue(random.Among(AttributeNames), value);
                break;
            case 4 when attributes.Count > 0:
                random.Among(attributes).Remove();
                break;
            case < 7 when attributes.Count > 0:
                random.Among(attributes).Value = value;
                break;
            default:
                List<XElement> leaves = elements.FindAll(leaf => !leaf.HasElements && !leaf.IsEmpty);
                XElement changed = leaves.Count > 0 ? random.Among(leaves) : element;
                changed.Value = Scraps.Any(random).Replace("\0", "_x0000_", StringComparison.Ordinal);
                break;
        }

        return root.ToString(SaveOptions.DisableFormatting);
    }

    public static string? InJson(string text, Random random)
    {
        if (ParseJson(text) is not { } root || Descendants(root).ToList() is not [_, ..] nodes)
            return null;
        JsonNode node = random.Among(nodes);
        switch (random.Next(8), node.Parent)
        {
            case (0, JsonObject fields):
                fields.Remove(node.GetPropertyName());
                break;
            case (0, JsonArray items):
                items.Remove(node);
                break;
            case (1, JsonObject fields):
                fields[random.Among(Scraps.Headers)] = node.DeepClone();
                break;
            case (1, JsonArray items):
                items.Add(node.DeepClone());
                break;
            case (2, _):
                node.ReplaceWith(random.Among(nodes).DeepClone());
                break;
            case (3, _) when node.GetValueKind() == JsonValueKind.String:
                // A name that changes wherever it stands leaves the file sound.
                string scrap = random.OneIn(20) ? "\"\\ud800\"" : JsonSerializer.Serialize(Scraps.Any(random));
                return root.ToJsonString().Replace(node.ToJsonString(), scrap, StringComparison.Ordinal);
            case ( < 6, _):
                node.ReplaceWith(ParseJson($"[{random.Among(Scraps.Numbers)}]")?[0]?.DeepClone());
                break;
            default:
                node.ReplaceWith(Scraps.Any(random));
                break;
        }

        return root.ToJsonString();
    }

    /// <summary>XML's own attributes cannot be written with any value.</summary>
    private static bool IsFree(XAttribute attribute) =>
        !attribute.IsNamespaceDeclaration && attribute.Name.Namespace != XNamespace.Xml;

    private static IEnumerable<JsonNode> Descendants(JsonNode node)
    {
        IEnumerable<JsonNode?> children =
            node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [];
        return children.OfType<JsonNode>().SelectMany(child => Descendants(child).Prepend(child));
    }

    private static XElement? ParseXml(string text)
    {
        try
        {
            return text.TrimStart('\uFEFF') is ['<', ..] xml ? XElement.Parse(xml) : null;
        }
        catch (XmlException)
        {
            return null;
        }
    }

    private static JsonNode? ParseJson(string text)
    {
        try
        {
            // Half a surrogate pair parses, and fails only when it is written again.
            return text is ['{' or '[', ..] && !text.Contains("\\ud800", StringComparison.Ordinal)
                ? JsonNode.Parse(text, documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false })
                : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
