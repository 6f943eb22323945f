using Calb.Analysis.Advising;
using Calb.Analysis.Comparing;
using Calb.Analysis.Tradeoffs;
using Calb.Documents;
using Calb.Documents.Reports;

namespace Calb.Web;

/// <summary>Solves and analyses scenarios. It remembers the last answers, so that undo is instant and a download holds what the page shows.</summary>
internal sealed class Planner
{
    /// <summary>How long the first search runs, whose plan is shown while the full one goes on.</summary>
    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(150);

    private readonly Recent<Outcome> plans = new(64);
    private readonly Recent<Analysis> analyses = new(12);

    /// <summary>The best plan within a time limit.</summary>
    /// <param name="scenario">A scenario whose table has no fault.</param>
    /// <param name="file">What was read from it.</param>
    /// <param name="limit">How long to search.</param>
    /// <param name="job">Shows the progress and can stop it.</param>
    /// <param name="meanwhile">Receives a first plan, when a longer search follows.</param>
    public Outcome Plan(Scenario scenario, ProblemFile file, TimeSpan limit, Job job, Action<Outcome>? meanwhile = null)
    {
        string key = scenario.Key();
        Outcome Search(TimeSpan time, Outcome? earlier)
        {
            string Amount(decimal value) => earlier?.Amount(value) ?? Text.Number(value);
            var options = Limits(time) with
            {
                Progress = new Listener(now => job.Say(now.Makespan is { } best
                    ? $"Searching: best so far {Amount(Math.Min(best, earlier?.Value ?? best))}, bound {Amount(Math.Max(now.LowerBound, earlier?.Bound ?? 0))}"
                    : "Searching for a first plan")),
            };
            Outcome found = job.Search("Searching", time, Outcome () => scenario.IsLine
                ? LineOutcome.Solve(scenario, file, options, job.Cancellation)
                : StationOutcome.Solve(scenario, file, options, job.Cancellation)).OrBetter(plans.Find(key));
            found.Effort = job.Cancellation.IsCancellationRequested || time < found.Effort ? found.Effort : time;
            return plans.Keep(key, found);
        }

        bool Suffices(Outcome outcome) => outcome.IsSettled || outcome.Effort >= limit || job.Cancellation.IsCancellationRequested;
        Outcome? first = plans.Find(key) ?? (meanwhile is null ? null : Search(limit < Glance ? limit : Glance, null));
        if (first is not null && Suffices(first))
            return first;
        if (first?.Value is not null)
            meanwhile?.Invoke(first);
        return Search(limit, first);
    }

    public Outcome? Known(Scenario scenario) => plans.Find(scenario.Key());

    /// <summary>The plan that the page was last given, or a new one if that is forgotten.</summary>
    public Outcome Shown(Scenario scenario, Job job) => Known(scenario) ?? Plan(scenario, scenario.Read(), scenario.TimeLimit, job);

    /// <summary>The report that holds a view.</summary>
    /// <param name="scenario">The scenario.</param>
    /// <param name="view">The key of a section.</param>
    /// <param name="job">Shows the progress and can stop it.</param>
    /// <param name="asShown">Whether an analysis that was stopped early will do.</param>
    public Report Report(Scenario scenario, string view, Job job, bool asShown)
    {
        if (view is not ("advice" or "methods" or "strain" or "cobots"))
            return Shown(scenario, job).Report(scenario.Name);
        string key = $"{view} {scenario.TimeLimit.Ticks} {scenario.Key()}";
        if (analyses.Find(key) is not { } known || (known.WasStopped && !asShown))
        {
            var line = view == "cobots" ? Shown(scenario, job) as LineOutcome : null;
            Report report = job.Search("Working it out", scenario.TimeLimit, () => Analyse(scenario, view, job, line));
            known = analyses.Keep(key, new Analysis(report, job.Cancellation.IsCancellationRequested));
        }

        return known.Report with { Subject = scenario.Name };
    }

    private static SolveOptions Limits(TimeSpan time) => new() { TimeLimit = time, MemoryLimitMegabytes = ServerOptions.SolveMegabytes };

    private static Report Analyse(Scenario scenario, string view, Job job, LineOutcome? line)
    {
        ProblemFile file = scenario.Read();
        SolveOptions limits = Limits(scenario.TimeLimit);
        var advice = new AdviceOptions { Limits = limits, Progress = words => job.Say(Text.Capital(words)) };
        Report report = view switch
        {
            "advice" => AdviceReport.Of(Advisor.Advise(file.Problem, advice, job.Cancellation), "", file),
            "methods" => ComparisonReport.Of(Comparer.Compare(file.Problem, limits, method => job.Say($"Planning: {method.Title()}"),
                job.Cancellation), "", file),
            "strain" => FrontReport.Of(Tradeoff.Solve(file.Problem, limits with { MaxStrain = scenario.Settings.Number("maxStrain") },
                job.Cancellation), "", file),
            _ => line?.Invest(limits, job.Cancellation) ?? throw new Refusal(400, "Only a line has this view."),
        };
        bool setAside = view is "advice" or "methods" && (scenario.Settings.Words("maxStrain") ?? scenario.Settings.Words("prefer")) is not null;
        const string Caveat = "This leaves the strain limit and the second goal aside.";
        return setAside ? report with { Answer = report.Answer with { Remarks = [.. report.Answer.Remarks, Caveat] } } : report;
    }

    private sealed record Analysis(Report Report, bool WasStopped);

    private sealed class Listener(Action<SolveProgress> hear) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => hear(value);
    }
}
