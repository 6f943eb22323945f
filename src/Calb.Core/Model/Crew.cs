namespace Calb.Model;

/// <summary>A crew is the set of resources that a way takes. Order does not matter in it.</summary>
internal static class Crew
{
    public static string Label(IEnumerable<string> resources) => string.Join('+', resources);

    public static bool Same(IReadOnlyList<string> a, IReadOnlyList<string> b) =>
        a.Count == b.Count && Covers(a, b) && Covers(b, a);

    private static bool Covers(IReadOnlyList<string> a, IReadOnlyList<string> b)
    {
        for (int i = 0; i < b.Count; i++)
        {
            int at = 0;
            while (at < a.Count && a[at] != b[i])
                at++;
            if (at == a.Count)
                return false;
        }

        return true;
    }
}
