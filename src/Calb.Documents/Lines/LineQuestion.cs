namespace Calb.Documents;

/// <summary>A line problem made from a file and the user's figures, with what was assumed on the way.</summary>
internal sealed record LineQuestion(LineProblem Line, IReadOnlyList<string> Notes)
{
    private const string NoFigure = "a line needs a figure to start from. "
        + "Give --stations M for the shortest cycle time, --cycle-time C for the fewest stations, or both for the fewest cobots.";

    /// <summary>The file's tasks and rules, with exactly the given figures.</summary>
    /// <exception cref="InputException">The table has several operators or several cobots.</exception>
    public static LineProblem LineOf(ProblemFile file, LineFigures figures) => new(file.Problem, figures, [.. file.Placements.Select(place => new StationRules
    {
        Allowed = place.Stations,
        With = [.. place.With.Select(file.Problem.IndexOfTask)],
        NotWith = [.. place.NotWith.Select(file.Problem.IndexOfTask)],
        Today = place.Station,
    })]);

    /// <summary>
    /// Settles the question. Stations or a cycle time from the user replace both of the file's, the file's cobots count unless
    /// the cobots are given or asked for, and a table with today's stations asks for the best line with today's means.
    /// </summary>
    /// <param name="file">The file.</param>
    /// <param name="given">The user's figures.</param>
    /// <param name="forInvestment">Whether it is for the investment table, which takes stations and, if given, the most cobots.</param>
    /// <param name="maxStrain">The most strain for each operator.</param>
    /// <exception cref="InputException">The figures ask no question.</exception>
    public static LineQuestion Of(ProblemFile file, LineFigures given, bool forInvestment = false, decimal? maxStrain = null)
    {
        Refuse(given, forInvestment);
        LineProblem line = LineOf(file, given) with { MaxStrain = maxStrain };
        List<string> notes = [];
        LineFigures? today = TodayLine.FiguresOf(line);
        if (today is null && line.Rules.Any(rules => rules.Today is not null))
        {
            string[] without = [.. line.Problem.Tasks.Where((_, task) => line.Rules[task].Today is null).Select(task => Text.Quote(task.Id))];
            notes.Add($"There is no comparison with today's line, because the station column is empty for {Text.List(without)}.");
        }

        LineFigures figures = given;
        if (given is { Stations: null, CycleTime: null })
        {
            bool asksCycleTime = forInvestment || (file.Stations is not null && (given.Cobots ?? file.Cobots) is not null);
            figures = given with { Stations = file.Stations, CycleTime = asksCycleTime ? null : file.CycleTime };
        }

        if (figures is { Stations: null, CycleTime: null })
        {
            if (today?.Stations is null)
                throw new InputException(null, forInvestment ? "the investment table needs the number of stations. Give --stations M." : NoFigure);
            figures = figures with { Stations = today.Stations };
            notes.Add($"The line has {Text.Count(today.Stations.Value, "station")}, as today. Give --stations or --cycle-time to ask about another.");
        }

        if (figures.Stations > LineProblem.MostStations)
            throw new InputException(null,
                $"the line has {Text.Count(figures.Stations.Value, "station")}, and the limit is {Text.Number(LineProblem.MostStations)}. Give fewer.");
        if (figures.Stations is null || figures.CycleTime is null)
            figures = figures with { Cobots = given.Cobots ?? file.Cobots };
        if (!forInvestment && figures is { Cobots: null } and ({ Stations: null } or { CycleTime: null }))
        {
            figures = figures with { Cobots = today?.Cobots ?? 0 };
            if (line.CanUseCobots)
                notes.Add(today?.Cobots > 0 ? $"The line has {Text.Count(today.Cobots.Value, "cobot")}, as today. Give --cobots for another number."
                    : "The line has no cobots. Give --cobots to place some.");
        }
        else if (figures.Cobots > 0 && !line.CanUseCobots)
        {
            notes.Add("No task has a time for a cobot, so the cobots have nothing to do.");
        }

        return new LineQuestion(line with { Figures = figures }, notes);
    }

    /// <summary>Refuses figures that ask no question, whatever the file.</summary>
    /// <exception cref="InputException">They do not.</exception>
    public static void Refuse(LineFigures given, bool forInvestment = false)
    {
        if (forInvestment && given.CycleTime is not null)
            throw new InputException(null, "--investment finds the cycle time for each number of cobots, so it takes no --cycle-time. Leave one of them out.");
        if (given is { Stations: not null, Cobots: not null, CycleTime: not null })
            throw new InputException(null,
                "--stations, --cobots and --cycle-time together leave nothing to find. Leave out the one that should be as small as possible.");
    }
}
