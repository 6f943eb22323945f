using System.CommandLine;
using System.Diagnostics;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Calb.Analysis.Generating;
using Calb.Documents;
using Microsoft.Playwright;

namespace Calb.Bench.Web;

/// <summary>
/// How soon the workbench shows an edit, and what a crowd of API clients gets. The server is a process of its own, and CP-SAT says what is right.
/// </summary>
internal sealed class WebBenchmark : Benchmark
{
    private const int Clients = 50, EditsEach = 10;

    /// <summary>Types into a cell, and waits until the settled plan has been painted.</summary>
    private const string TimedEdit = """
        (cell, value) => new Promise(resolve => {
          const outcome = document.querySelector('#outcome'), began = performance.now();
          new MutationObserver((_, observer) => {
            if (outcome.dataset.state !== 'solved') return;
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - began)));
          }).observe(outcome, { attributes: true });
          cell.value = value;
          cell.dispatchEvent(new Event('input', { bubbles: true }));
        })
        """;

    private readonly Option<string> tool =
        new("--tool") { Description = "The calb to run.", DefaultValueFactory = _ => Path.Combine(AppContext.BaseDirectory, "calb") };
    private readonly Option<string> chromium = new("--chromium") { Description = "The browser to drive.", DefaultValueFactory = _ => "/usr/bin/chromium" };

    public WebBenchmark()
        : base("web", "The workbench's time from an edit to the new plan, and 50 API clients at once.")
    {
        Options.Add(tool);
        Options.Add(chromium);
    }

    protected override bool Run(ParseResult parsed)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("calb-bench-");
        string[] arguments = ["serve", "--port", "0", "--no-browser", "--workspace", Path.Combine(folder.FullName, "workspace.json")];
        using Process server = Process.Start(new ProcessStartInfo(parsed.GetRequiredValue(tool), arguments) { RedirectStandardOutput = true })!;
        try
        {
            var address = new Uri(Regex.Match(server.StandardOutput.ReadLine() ?? "", @"http://127\.0\.0\.1:\d+/").Value);
            return Edits(address, parsed.GetRequiredValue(chromium)).Result & Crowd(address, tasks: 20).Result & Crowd(address, tasks: 400).Result;
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            server.WaitForExit();
            folder.Delete(recursive: true);
        }
    }

    private static string Csv(Problem problem)
    {
        using var csv = new StringWriter();
        ProblemTable.Write(csv, problem);
        return csv.ToString();
    }

    private static SolveResult Reference(Problem problem, double seconds) =>
        Solver.Solve(problem, new SolveOptions { Engine = Engine.CpSat, TimeLimit = TimeSpan.FromSeconds(seconds) });

    private static async Task<bool> Edits(Uri address, string browserPath)
    {
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser =
            await playwright.Chromium.LaunchAsync(new() { ExecutablePath = browserPath, Args = ["--disable-gpu", "--disable-quic"] });
        IPage page = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        await page.GotoAsync(address.ToString());
        List<(double Milliseconds, Problem Problem, string Headline)> edits = [];
        foreach (decimal parallelism in (decimal[])[0.1m, 0.3m, 0.5m, 0.7m, 0.9m])
        {
            Problem problem = Generator.Generate(new Recipe(20, parallelism, 0.6m, 1));
            await page.Locator("#paste").FillAsync(Csv(problem));
            await page.Locator("#read-typed").ClickAsync();
            await page.Locator("#import-use").ClickAsync();
            await page.Locator("#outcome[data-state=solved]").WaitForAsync();
            for (int row = 1; row <= EditsEach; row++)
            {
                // Every edit makes a table that the server has not seen.
                AssemblyTask edited = problem.Tasks[row - 1];
                var way = new Way(edited.Ways[0].Time + 1.5m, edited.Ways[0].Resources);
                problem = problem.With(problem.Tasks.Select(task => task == edited ? task with { Ways = [way, .. task.Ways.Skip(1)] } : task));
                await Task.Delay(100);
                double spent = await page.GetByLabel($"{way.Label}, row {row}", new() { Exact = true }).EvaluateAsync<double>(TimedEdit, Text.Number(way.Time));
                edits.Add((spent, problem, await page.Locator(".headline strong").InnerTextAsync()));
            }

            await page.Locator("#new").ClickAsync();
        }

        double idle = await page.EvaluateAsync<double>("""
            async () => {
              const began = performance.now();
              for (let turn = 0; turn < 20; turn++) await fetch('/workbench/icon.svg').then(() => new Promise(painted => requestAnimationFrame(() => setTimeout(painted))));
              return (performance.now() - began) / 20;
            }
            """);
        double[] times = [.. edits.Select(edit => edit.Milliseconds).Order()];
        int wrong = edits.Count(edit =>
            !IsWithin(decimal.Parse(edit.Headline.Split(' ')[1], System.Globalization.CultureInfo.InvariantCulture), Reference(edit.Problem, 1)));
        Console.WriteLine($"{times.Length} edits of 20-task tables: "
            + $"median {times[times.Length / 2]:0} ms, 95th percentile {times[times.Length * 95 / 100]:0} ms, longest {times[^1]:0} ms, "
            + $"first {edits[0].Milliseconds:0} ms; {wrong} wrong. "
            + $"The median is {times[times.Length / 2] / idle:0.0} times an empty request and a frame ({idle:0} ms).");
        return wrong == 0;
    }

    private static bool IsWithin(decimal makespan, SolveResult reference) => makespan >= reference.LowerBound && makespan <= reference.Makespan;

    /// <summary>
    /// Each client has a table of its own. Small ones must be proven; large ones take their whole limit, so that most clients are turned away.
    /// </summary>
    private static async Task<bool> Crowd(Uri address, int tasks)
    {
        bool small = tasks <= 20;
        Problem[] problems = [.. Enumerable.Range(1, Clients)
            .Select(seed => Generator.Generate(new Recipe(tasks, 0.4m, 0.6m, seed) { MaxTime = small ? 10 : 1000, Resources = small ? 2 : 3 }))];
        string[] tables = [.. problems.Select(Csv)];
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        var clock = Stopwatch.StartNew();
        (HttpStatusCode Status, string Body)[] answers = await Task.WhenAll(tables.Select(async table =>
        {
            using HttpResponseMessage response = await client.PostAsync("/api/solve?timeLimit=1", new StringContent(table));
            return (response.StatusCode, await response.Content.ReadAsStringAsync());
        }));
        double seconds = clock.Elapsed.TotalSeconds;

        bool IsRight(Problem problem, string body)
        {
            IReadOnlyList<ScheduledTask> schedule = ScheduleReader.Read(problem, System.Text.Encoding.UTF8.GetBytes(body), "answer").Schedule;
            decimal makespan = JsonElement.Parse(body).GetProperty("makespan").GetDecimal();
            return Checker.Check(problem, schedule).Count == 0 && makespan == Measures.Makespan(problem, schedule)
                && (!small || IsWithin(makespan, Reference(problem, 1)));
        }

        int right = answers.Zip(problems).Count(pair => pair.First.Status == HttpStatusCode.OK && IsRight(pair.Second, pair.First.Body));
        int busy = answers.Count(answer =>
            answer.Status == HttpStatusCode.ServiceUnavailable && JsonElement.Parse(answer.Body).GetProperty("status").GetString() == "busy");
        Console.WriteLine($"{Clients} clients at once, {tasks} tasks each: "
            + $"{right} right, {busy} busy, {Clients - right - busy} anything else, all within {seconds:0.00} s.");
        return right + busy == Clients;
    }
}
