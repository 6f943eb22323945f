namespace Calb.Scheduling.Ilp;

/// <summary>Users' ids as parts of names that every LP and MPS reader accepts: ASCII letters, digits and dots, and never two alike.</summary>
internal sealed class ProgramNames
{
    private const int Longest = 24;

    public ProgramNames(Instance instance)
    {
        Problem problem = instance.Problem;
        Tasks = Parts("task", [.. problem.Tasks.Select(task => task.Id)]);
        string[] zones = new string[instance.ZoneCount];
        for (int task = 0; task < instance.TaskCount; task++)
        {
            foreach ((int zone, string name) in instance.Zones[task].Zip(problem.Tasks[task].Zones.Distinct()))
                zones[zone] = name;
        }

        string[] resources = [.. problem.Resources.Select(resource => resource.Name)];
        string[] crews = [.. resources.Union(instance.Ways.SelectMany(ways => ways).Select(way => way.Source.Label))];
        string[] parts = Parts("resource", crews);
        Dictionary<string, string> partOf = crews.Zip(parts).ToDictionary();
        Ways = [.. instance.Ways.Select(ways => ways.Select(way => partOf[way.Source.Label]).ToArray())];
        Holders = [.. parts[..resources.Length], .. Parts("zone", zones).Select(zone => $"zone_{zone}")];
    }

    public string[] Tasks { get; }

    /// <summary>The crew of each way of each task.</summary>
    public string[][] Ways { get; }

    /// <summary>The resources, then the zones.</summary>
    public string[] Holders { get; }

    /// <summary>What each changed name stands for.</summary>
    public List<string> Legend { get; } = [];

    private string[] Parts(string kind, string[] names)
    {
        static string Simplify(string name) => string.Concat(name.Take(Longest).Select(c => char.IsAsciiLetterOrDigit(c) ? c : '.'));

        HashSet<string> taken = [.. names.Where(name => Simplify(name) == name)];
        string[] parts = [.. names];
        for (int at = 0; at < names.Length; at++)
        {
            string simple = Simplify(names[at]);
            if (simple == names[at])
                continue;
            string stem = simple.Any(char.IsAsciiLetterOrDigit) ? simple : kind + Text.Number(at + 1);
            parts[at] = stem;
            for (int copy = 2; !taken.Add(parts[at]); copy++)
                parts[at] = $"{stem}.{Text.Number(copy)}";
            Legend.Add($"{parts[at]} is the {kind} {Text.Quote(names[at])}");
        }

        return parts;
    }
}
