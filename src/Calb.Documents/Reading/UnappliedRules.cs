namespace Calb.Documents;

/// <summary>Warns of what a file says that the question at hand has no use for. Each method returns the same file, with the warnings among its notes.</summary>
internal static class UnappliedRules
{
    /// <summary>The file as one station, which knows nothing of a line.</summary>
    public static ProblemFile AsStation(this ProblemFile file)
    {
        IReadOnlyList<TaskPlacement> places = file.Placements;
        if (places.Count > 0)
        {
            string?[] rules =
            [
                places.Any(place => place.Stations.Count > 0) ? "stations" : null,
                places.Any(place => place.With.Count > 0) ? "with" : null,
                places.Any(place => place.NotWith.Count > 0) ? "not_with" : null,
            ];
            if (rules.OfType<string>().ToList() is [_, ..] unapplied)
                Warn(file, $"all tasks are planned at one station, so a line's rules were not applied: {Text.List(unapplied)}. calb line applies them.", unapplied);
            if (places.Select(place => place.Station).OfType<int>().Distinct().Count() is > 1 and var count)
                Warn(file, $"the table has the tasks at {Text.Count(count, "station")}, but all are planned at one. calb line balances a line.", ["station"]);
        }

        if (file.Stations > 1 || file.CycleTime is not null)
            Warn(file, "the file describes a line, but all tasks are planned at one station, without its figures. calb line uses them.", []);
        return file;
    }

    /// <summary>The file as a line, with this limit on each operator's strain.</summary>
    public static ProblemFile AsLine(this ProblemFile file, decimal? maxStrain)
    {
        if (maxStrain is null && file.Problem.Tasks.Any(task => task.Strain != 0))
            Warn(file, "the strain was not used, so one operator may get most of it. --max-strain limits it for each.", ["strain"]);
        return file;
    }

    private static void Warn(ProblemFile file, string warning, List<string> roles)
    {
        string[] options = [.. file.Account.Columns.Where(column => column.Role is { } role && roles.Contains(role))
            .Select(column => new Column(column.Index, column.Header).Flag("ignore"))];
        string note = Warning.Of(options.Length == 0 ? warning : $"{warning} To go without, give {string.Join(' ', options)}.");
        if (!file.Account.Notes.Contains(note))
            file.Account.Notes.Add(note);
    }
}
