namespace Calb.Documents;

/// <summary>What a time study says of one task besides its times. Null is "not stated".</summary>
internal sealed record TaskStudy(decimal? Rating, decimal? Allowance, decimal? Frequency, decimal Walk)
{
    public static TaskStudy None { get; } = new(null, null, null, 0);
}

/// <summary>
/// Makes the times to plan with from those of a study: an operator's is observed × rating × (1 + allowance) + walk,
/// and every way's is then multiplied by the frequency.
/// </summary>
internal sealed class TimeStudy(ReadLog log)
{
    /// <summary>A worked-out time with more decimal places than this is rounded, so that sums stay within the limits.</summary>
    private const int MostExactPlaces = 6;

    /// <summary>A deviation is an estimate from a few readings, so more places would mean nothing.</summary>
    private const int DeviationPlaces = 4;

    /// <summary>Beyond this many places, a third times three differs from one only by the noise of division.</summary>
    private const int NoisePlaces = 14;

    /// <summary>The sum for the task with the most factors, so that it can be held against the sheet.</summary>
    private (string Words, int Factors) example = ("", 0);

    /// <summary>By the task's position. It has every task whose times are worked out, by these factors or as a mean.</summary>
    public Dictionary<int, TaskStudy> Tasks { get; } = [];

    /// <summary>By the operator's name. Any other's times are observed ones.</summary>
    public Dictionary<string, TimeStage> Stages { get; } = [];

    public void Apply(List<AssemblyTask> tasks, List<Resource> resources)
    {
        if (Tasks.Count == 0 && log.Options.Allowance is null)
            return;
        HashSet<string> operators = [.. resources.Where(resource => resource.Kind == ResourceKind.Operator).Select(resource => resource.Name)];
        for (int at = 0; at < tasks.Count; at++)
        {
            TaskStudy study = Tasks.GetValueOrDefault(at, TaskStudy.None);
            tasks[at] = Apply(tasks[at], study with { Allowance = study.Allowance ?? log.Options.Allowance }, operators);
        }

        if (example.Factors > 0)
            log.Note(example.Words);
        if (log.Options.Allowance is > 0 && operators.All(name => Stages.GetValueOrDefault(name) == TimeStage.Standard))
            log.Warn("--allowance had no effect, because it is added only to an operator's times, and never to standard times, which include it.");
    }

    private AssemblyTask Apply(AssemblyTask task, TaskStudy study, HashSet<string> operators)
    {
        decimal frequency = study.Frequency ?? 1, deviation = task.Deviation;
        List<Way> ways = [];
        foreach (Way way in task.Ways)
        {
            // The validator reports a time beyond the limits as it was written.
            if (way.Time is < 0 or > ProblemLimits.Value)
                return task;
            decimal time = way.Time;
            if (way.Resources is [var name] && operators.Contains(name))
            {
                (decimal rating, decimal allowance) = FactorsOf(study, Stages.GetValueOrDefault(name));
                time = (time * rating * (1 + allowance)) + study.Walk;
                deviation = task.Deviation * rating * (1 + allowance);
                Explain(task, way.Time, rating, allowance, study, time * frequency);
            }
            else if (way.Resources.Any(operators.Contains) && (study.Rating ?? 1, study.Allowance ?? 0, study.Walk) != (1, 0, 0))
            {
                log.NoteOnce("joint", "joint times were taken as they stand, without rating, allowance or walking.");
            }

            time *= frequency;
            bool isAsWritten = time == way.Time && way.Time.Scale <= (log.Options.Round ?? ProblemLimits.DecimalPlaces);
            ways.Add(isAsWritten ? way : new Way(Rounded(time, task), way.Resources) { IsEstimate = way.IsEstimate });
        }

        if (frequency < 1)
        {
            log.NoteOnce("frequency", $"work that only some cycles need, such as task {Text.Quote(task.Id)}, is spread over all of them. "
                + "The cycles that have it take longer than planned.");
        }

        deviation *= frequency;
        bool isAsStated = deviation == task.Deviation && deviation.Scale <= ProblemLimits.DecimalPlaces;
        return task with { Ways = ways, Deviation = Text.Trim(isAsStated ? deviation : Math.Round(deviation, DeviationPlaces)) };
    }

    private static (decimal Rating, decimal Allowance) FactorsOf(TaskStudy study, TimeStage stage) => (
        stage == TimeStage.Observed ? study.Rating ?? 1 : 1,
        stage == TimeStage.Standard ? 0 : study.Allowance ?? 0);

    private void Explain(AssemblyTask task, decimal observed, decimal rating, decimal allowance, TaskStudy study, decimal time)
    {
        string sum = Text.Number(Short(observed));
        int factors = 0;
        void Add(string kind, string sign, decimal value)
        {
            sum += $" {sign} {Text.Number(Text.Trim(Math.Round(value, MostExactPlaces)))} ({kind})";
            factors++;
        }

        if (rating != 1)
            Add("rating", "x", rating);
        if (allowance != 0)
            Add("allowance", "x", 1 + allowance);
        if (study.Walk != 0)
            Add("walk", "+", study.Walk);
        if (study.Frequency is { } frequency and not 1)
        {
            sum = study.Walk == 0 ? sum : $"[{sum}]";
            Add("frequency", "x", frequency);
        }

        if (factors > example.Factors)
            example = ($"the operator's time for task {Text.Quote(task.Id)} is {sum} = {Text.Number(Short(time))}, and the others alike.", factors);
    }

    private decimal Rounded(decimal time, AssemblyTask task)
    {
        decimal rounded = Short(time);
        if (rounded != Math.Round(time, NoisePlaces))
        {
            log.NoteOnce("worked out", $"times that were worked out were rounded, such as that of task {Text.Quote(task.Id)} "
                + $"to {Text.Number(rounded)}. --round sets the places.");
        }

        return rounded;
    }

    private decimal Short(decimal value)
    {
        decimal exact = Text.Trim(Math.Round(value, NoisePlaces));
        int places = log.Options.Round ?? (exact.Scale <= MostExactPlaces ? MostExactPlaces : Math.Abs(exact) >= 1 ? 3 : 5);
        return Text.Trim(Math.Round(exact, places, MidpointRounding.AwayFromZero));
    }
}
