using System.Text;

namespace Calb.Model;

/// <summary>The form of a list in which any text is safe: each item in double quotes, with a quote inside it doubled.</summary>
internal static class QuotedList
{
    /// <summary>Whether an item can stand in a list without quotes.</summary>
    public static bool IsPlain(string item) =>
        item.Length > 0 && char.IsLetterOrDigit(item[0]) && item.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.');

    public static string Write(IEnumerable<string> items) =>
        string.Join(' ', items.Select(item => $"\"{item.Replace("\"", "\"\"", StringComparison.Ordinal)}\""));

    /// <summary>The items, or null when the text is not such a list.</summary>
    public static List<string>? Read(string text)
    {
        if (text is not ['"', .., '"'])
            return null;
        List<string> items = [];
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] != '"')
                return null;
            var item = new StringBuilder();
            for (at++; at < text.Length && (text[at] != '"' || (++at < text.Length && text[at] == '"')); at++)
                item.Append(text[at]);
            if (at < text.Length && text[at] != ' ')
                return null;
            items.Add(item.ToString());
        }

        return items;
    }
}
