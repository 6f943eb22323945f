using System.Text.RegularExpressions;
using Calb.Analysis.Generating;
using Calb.Analysis.Studies;
using Calb.Documents.Studies;

namespace Calb.Tests.Method;

public class StudyTests
{
    private static readonly SolveOptions Unlimited = new() { Threads = 1, TimeLimit = TimeSpan.MaxValue };

    private static (Tool Run, string Csv, string Html) Run(string options)
    {
        using var scratch = new Scratch();
        string folder = Path.Combine(scratch.Folder, "new", "study");
        Tool run = Tool.Run(["study", "--out", folder, .. options.Split(' ')]);
        Assert.Equal((0, ""), (run.Code, run.Error));
        return (run, File.ReadAllText(Path.Combine(folder, "study.csv")), File.ReadAllText(Path.Combine(folder, "report.html")));
    }

    private static Dictionary<string, string>[] Rows(string csv)
    {
        string[][] lines = [.. csv.TrimEnd().Split('\n').Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    /// <summary>A study whose indices follow given rules, so that the right verdicts are known.</summary>
    private static Study Invented(StudyPart part, Func<Recipe, int, (double M, double C)> indices)
    {
        var design = new StudyDesign { Parts = [part], Replicates = 2 };
        return new Study(design, design.Points().Select(point =>
        {
            (double m, double c) = indices(point.Recipe, point.Replicate);
            return new StudyRow(point, point.Recipe.Tasks, (double)point.Recipe.Parallelism, (double)point.Recipe.TimeRatio, 0,
                new PlanFigures(SolveStatus.Optimal, 1, 1, 0, m, c));
        }));
    }

    private static Verdict VerdictOf(Study study, string id) => Claim.Of(study).Single(claim => claim.Id == id).Verdict;

    [Fact]
    public void The_usual_design_is_the_papers()
    {
        List<StudyPoint> points = new StudyDesign().Points();
        Assert.Equal([8 * 30, 50 * 30, 9 * 21 * 30, 99 * 30, 4], points.CountBy(point => point.Part).Select(part => part.Value));
        Assert.Equal(points.Count - 4, points.Select(point => point.Recipe?.Seed).OfType<long>().Distinct().Count());
    }

    [Fact]
    public void A_point_keeps_its_product_in_another_grid_but_not_under_another_seed()
    {
        var small = new StudyDesign { Parts = [StudyPart.Surface], Parallelism = [0.50m], TimeRatio = [0.4m], Replicates = 2 };
        Recipe recipe = small.Points()[1].Recipe;
        Assert.Contains(recipe, new StudyDesign().Points().Select(point => point.Recipe));
        Assert.NotEqual(recipe, (small with { Common = small.Common with { Seed = 2 } }).Points()[1].Recipe);
    }

    [Fact]
    public void The_rows_and_the_report_are_the_same_on_any_number_of_threads()
    {
        (Tool run, string csv, string html) = Run("--replicates 3 --threads 1 --time-limit 100000 --json");
        (_, string otherCsv, string otherHtml) = Run("--replicates 3 --threads 5 --time-limit 100000");
        Assert.Equal(csv, otherCsv);
        Assert.Equal(html, otherHtml);
        Assert.Equal((346 * 3) + 4, run.Json.GetProperty("proven").GetInt32());
        Assert.All(Rows(csv), row => Assert.Equal(("yes", row["makespan"]), (row["proven"], row["lower_bound"])));

        Assert.Equal(["6", "7", "8", "9", "10", "11", "12"], Regex.Matches(html, @"<b>Figure (\d+)\.").Select(match => match.Groups[1].Value));
        Assert.DoesNotMatch(@"<script|<link|<img|src=|href=|@import|NaN|Infinity", html);
        string[] ids = [.. Regex.Matches(html, " id=\"([^\"]+)\"").Select(match => match.Groups[1].Value)];
        Assert.Distinct(ids);
        Assert.All(Regex.Matches(html, @"url\(#([^)]+)\)"), match => Assert.Contains(match.Groups[1].Value, ids));
    }

    [Fact]
    public void Shards_merge_into_the_whole()
    {
        var design = new StudyDesign { Parts = [StudyPart.Comparison, StudyPart.CaseStudy], Replicates = 2 };
        List<StudyPoint> points = design.Points();
        IEnumerable<StudyRow> shards = ((int[])[2, 0, 1, 0])
            .SelectMany(shard => Study.Measure([.. points.Where(point => point.Index % 3 == shard)], Unlimited));
        Assert.Equal(Study.Measure(points, Unlimited), new Study(design, shards).Rows);
    }

    [Fact]
    public void A_row_can_be_reproduced_with_generate()
    {
        Dictionary<string, string> row = Rows(Run("--parts parallelism --tasks 14 --replicates 1 --seed 9 --cobot-times scaled").Csv)[4];
        Tool table = Tool.Run("generate", "--tasks", row["tasks"], "--parallelism", row["target_parallelism"], "--time-ratio", row["target_time_ratio"],
            "--seed", row["seed"], "--cobot-times", row["cobot_times"]);
        SolveResult result = Solver.Solve(Tables.Parse(table.Out), Unlimited);
        Assert.Equal((row["makespan"], row["manual_makespan"]),
            (Text.Number(result.Makespan.Value), Text.Number(ManualWork.OperatorTime(result.Problem).Value)));
    }

    [Fact]
    public void The_case_study_has_the_known_optima_and_is_the_examples()
    {
        Dictionary<string, string>[] rows = Rows(Run("--parts case-study").Csv);
        Assert.Equal([("0.133333", "44"), ("0.133333", "43"), ("0.488889", "38"), ("0.488889", "36")],
            rows.Select(row => (row["parallelism"], row["makespan"])));
        for (int number = 1; number <= CaseStudy.Count; number++)
            Assert.Equal(Tables.Print(Tables.Parse(File.ReadAllText(Places.Example($"case-study-{CaseStudy.Name(number)}.csv")))),
                Tables.Print(CaseStudy.Make(number)));
    }

    [Theory]
    [InlineData("--replicates 1 --tasks 2 --parallelism 0 --time-ratio 1 --fixed-parallelism 0")]
    [InlineData("--replicates 2 --tasks 3,4 --parallelism 0,1 --fixed-parallelism 0,1 --cobot-cannot 0.5")]
    [InlineData("--parts comparison,parallelism --replicates 1 --tasks 6 --fixed-time-ratio 0.5 --resources 3")]
    public void Any_grid_gives_a_report_with_the_command_that_repeats_it(string options)
    {
        string html = Run(options).Html;
        Assert.Contains($"<pre>calb study --out study {options}</pre>", html, StringComparison.Ordinal);
        Assert.DoesNotMatch("NaN|Infinity", html);
    }

    [Fact]
    public void A_product_that_is_not_proven_is_flagged()
    {
        (Tool run, string csv, string html) = Run("--parts comparison --tasks 40 --replicates 1 --time-limit 0");
        Assert.All(Rows(csv), row => Assert.Equal("no", row["proven"]));
        Assert.Contains("4 of them not proven", run.Out, StringComparison.Ordinal);
        Assert.Contains("4 of them not proven", html, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stopped_study_keeps_its_finished_rows_and_says_so()
    {
        var design = new StudyDesign();
        using var stop = new CancellationTokenSource();
        void StopAt250(int done)
        {
            if (done == 250)
                stop.Cancel();
        }

        var study = new Study(design, Study.Measure(design.Points(), Unlimited, StopAt250, stop.Token));
        Assert.Equal(250, study.Rows.Count);
        Assert.Contains("stopped after 250 products of 10,384", StudyReport.Html(study), StringComparison.Ordinal);
    }

    [Fact]
    public void A_cubic_is_recovered_and_scatter_lowers_only_the_fit_to_single_products()
    {
        static double Falling(double p) => 0.5 + (0.5 * Math.Pow(1 - p, 3));
        Study study = Invented(StudyPart.Parallelism,
            (recipe, replicate) => (Falling((double)recipe.Parallelism) + (replicate == 1 ? 0.05 : -0.05), (double)recipe.Parallelism));
        Cubic cubic = new Curve(study.Rows, Curve.P, Curve.M).Cubic;
        Assert.Equal([1, -1.5, 1.5, -0.5], cubic.Coefficients.Select(value => Math.Round(value, 6)));
        Assert.Equal(1, cubic.OnMeans, 9);
        double mean = study.Rows.Average(Curve.M);
        Assert.Equal(1 - (0.0025 / study.Rows.Average(row => Math.Pow(Curve.M(row) - mean, 2))), cubic.OnProducts, 9);
        Assert.Equal(Verdict.Partly, VerdictOf(study, "cubic-fits"));
        Assert.Equal(Verdict.Holds, VerdictOf(study, "makespan-falls-with-parallelism"));
        Assert.Equal(Verdict.Holds, VerdictOf(study, "tasks-matter-little"));
    }

    [Fact]
    public void Verdicts_follow_the_rows()
    {
        Study straight = Invented(StudyPart.TimeRatio, (recipe, _) => (1 - (0.4 * (double)recipe.TimeRatio), (double)recipe.TimeRatio));
        Assert.Equal([Verdict.Holds, Verdict.DoesNotHold, Verdict.DoesNotHold, Verdict.DoesNotHold], Claim.Of(straight).Select(claim => claim.Verdict));

        Study asClaimed = Invented(StudyPart.TimeRatio, (recipe, _) =>
            (0.6 + (0.5 * Math.Pow(1 - (double)recipe.TimeRatio, 3)) + (recipe is { Tasks: 10, Parallelism: < 0.3m } ? 0.05 : 0),
                0.5 + (0.01 * (double)recipe.TimeRatio)));
        Assert.All(Claim.Of(asClaimed), claim => Assert.Equal(Verdict.Holds, claim.Verdict));

        Study onlyTimes = Invented(StudyPart.Surface, (recipe, _) => (1 - (0.4 * (double)recipe.TimeRatio) - (0.1 * (double)recipe.Parallelism), 0));
        Assert.Equal([Verdict.Partly, Verdict.Holds], Claim.Of(onlyTimes).Select(claim => claim.Verdict));
        Assert.All(Claim.Of(new Study(new StudyDesign(), [])), claim => Assert.Equal(Verdict.NotTested, claim.Verdict));
    }

    [Theory]
    [InlineData("--parts sweep", "\"sweep\" must be comparison")]
    [InlineData("--tasks 10,1", "\"1\" must be a whole number from 2")]
    [InlineData("--parallelism 0.2;0.4", "Commas separate")]
    [InlineData("--cobot-cannot 1", "leaves the cobot none")]
    [InlineData("--replicates 2000000000", "Lower --replicates")]
    public void A_bad_design_is_refused_before_anything_is_written(string options, string reason)
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run(["study", "--out", scratch.PathOf("study"), .. options.Split(' ')]);
        Assert.Equal(2, run.Code);
        Assert.Contains(reason, run.Error, StringComparison.Ordinal);
        Assert.Empty(Directory.GetFileSystemEntries(scratch.Folder));
    }

    [Fact]
    public void A_file_cannot_be_the_folder()
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run("study", "--out", scratch.Write("notes", "keep"));
        Assert.Equal((2, "keep"), (run.Code, File.ReadAllText(scratch.PathOf("notes"))));
    }
}
