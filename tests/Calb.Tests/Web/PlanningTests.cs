using Calb.Documents;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Calb.Tests.Web;

/// <summary>Pins, advice, scenarios, lines and downloads.</summary>
[Collection(nameof(Browser))]
public sealed class PlanningTests(Browser browser)
{
    [Fact]
    public async Task A_task_is_pinned_by_dragging_and_by_keyboard_and_the_cost_is_shown()
    {
        await using Visit visit = await Visit.Begin(browser);
        await visit.Use(Samples.Small);
        await visit.Answer("Makespan 13");
        await visit.Drag(visit.Bar(2), visit.Page.Locator("[data-resource='1']"));
        await visit.Sees("#toast", "no time for cobot");

        // With B, the operator does all but D one after another, and is best left with D too: 4 + 10 + 6 + 3.
        await visit.Drag(visit.Bar(1), visit.Page.Locator("[data-resource='0']"));
        await visit.Answer("Makespan 23");
        await visit.Sees("#pins", "This pin costs 10: without it the makespan is 13.");
        await Expect(visit.Cell("pin", 2)).ToHaveValueAsync("operator");

        await visit.Page.Locator("#view").FocusAsync();
        foreach (string key in (string[])["Tab", "ArrowRight", "ArrowRight", "ArrowRight", "Enter", "ArrowDown"])
            await visit.Page.Keyboard.PressAsync(key);
        await visit.CheckAccessibility();
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.Answer("Makespan 28");
        await Expect(visit.Bar(3)).ToBeFocusedAsync();
        await visit.Sees("#pins", "D → cobot (lifting saves 5)");
        await visit.Button("Unpin all").ClickAsync();
        await visit.Answer("Makespan 13");
        await Expect(visit.Page.Locator("#pins")).ToBeEmptyAsync();
        visit.AssertNoComplaints();
    }

    [Fact]
    public async Task Advice_gives_what_it_promises_and_two_scenarios_are_compared()
    {
        await using Visit visit = await Visit.Begin(browser);
        await visit.Use(Samples.Small);
        await visit.Button("Scenario actions").ClickAsync();
        await visit.Choose("Duplicate");
        await visit.Button("Scenario actions").ClickAsync();
        await visit.Choose("Rename");
        await visit.Page.Locator("#scenario-name").FillAsync("Better");
        await visit.Page.Keyboard.PressAsync("Enter");
        await visit.Tab("Other methods");
        await visit.Sees("#view", "43.5% less than manual work");

        await visit.Tab("Advice");
        ILocator best = visit.Page.Locator(".suggestion").First;
        string promised = (await best.Locator("p").InnerTextAsync()).Split(',')[0];
        Assert.NotEqual("Makespan 13", promised);
        await visit.CheckAccessibility();
        await best.GetByRole(AriaRole.Button, new() { Name = "Apply" }).ClickAsync();
        await visit.Answer(promised);

        await visit.Button("Compare").ClickAsync();
        await Expect(visit.Page.Locator("#compared .headline strong")).ToHaveTextAsync(["Makespan 13", promised]);
        await visit.Sees(".verdict", "lower in \"Better\" than in \"Pasted table\"");
        await visit.CheckAccessibility();
        await visit.Button("Close").ClickAsync();

        await visit.Button("Scenario actions").ClickAsync();
        await visit.Choose("Delete");
        await visit.Answer("Makespan 13");
        await visit.Button("Bring it back").ClickAsync();
        await visit.Answer(promised);
        visit.AssertNoComplaints();
    }

    [Fact]
    public async Task A_line_is_balanced_and_a_task_pinned_to_a_station()
    {
        await using Visit visit = await Visit.Begin(browser);
        await visit.Use(Samples.Small);
        await visit.Page.GetByLabel("Line", new() { Exact = true }).CheckAsync();
        await visit.Page.Locator("[name=stations]").FillAsync("2");
        await visit.Answer("Cycle time 9");

        // C after A takes 10 at one station, whatever else is there.
        await visit.Drag(visit.Bar(2), visit.Page.Locator("[data-station='1']").First);
        await visit.Answer("Cycle time 10");
        await visit.Sees("#pins", "This pin costs 1: without it the cycle time is 9.");
        await visit.CheckAccessibility();
        await visit.Tab("What cobots buy");
        await visit.Sees("#view svg", "30.0% more output");
        await visit.Tab("Work sheets");
        await visit.Sees("#view", "Station 2, operator");

        await visit.Page.Locator("[name=find]").SelectOptionAsync("stations");
        await visit.Sees("#notice", "Cycle time");
        await visit.Page.Locator("[name=cycleTime]").FillAsync("13");
        await visit.Answer("1 station");
        await visit.Button("Download").ClickAsync();
        Assert.Contains("Yamazumi chart", File.ReadAllText(await visit.Download("Plan: SVG")), StringComparison.Ordinal);
        visit.AssertNoComplaints();
    }

    [Fact]
    public async Task A_time_study_is_imported_with_an_allowance_and_balanced_under_a_strain_limit()
    {
        // With the allowance the tasks take 11, 11 and 22. Under the limit, the first two cannot share a station.
        const string Study = "Pump study\ntask,Obs 1,Obs 2,category,strain,Tool,predecessors\nA,9,11,VA,5,press,\nB,10,10,waste,5,,A\nC,20,20,VA,1,,B\nD,9,9,,,,";
        await using Visit visit = await Visit.Begin(browser);
        await visit.Page.Locator("#file").SetInputFilesAsync(visit.Server.Scratch.Write("study.csv", Study));
        await visit.Page.Locator("#import [name=rows]").FillAsync("2-5");
        await visit.Page.Locator("#import [name=allowance]").FillAsync("10%");
        await visit.Sees("#import-summary", "operator 44");
        await visit.Button("Use this table").ClickAsync();
        await visit.Answer("Makespan 44");

        await visit.Page.Locator("[name=mode][value=line]").CheckAsync(new() { Force = true });
        await visit.Page.Locator("[name=stations]").FillAsync("2");
        await visit.Answer("Cycle time 22");
        await visit.Sees("#answer", "strain was not used");
        await Expect(visit.Page.Locator("#answer")).Not.ToContainTextAsync("--");
        await visit.Page.Locator("[name=operatorStrain]").FillAsync("6");
        await visit.Answer("Cycle time 33");
        await visit.Sees("#view", "Work by category");
        await visit.Tab("Work sheets");
        await visit.Sees("#view", "press");
        visit.AssertNoComplaints();
    }

    [Fact]
    public async Task Awkward_text_stays_text_in_every_view_and_every_download()
    {
        await using Visit visit = await Visit.Begin(browser);
        Problem problem = Samples.AwkwardProblem.With(Samples.AwkwardProblem.Tasks.Select((task, at) => task with { Strain = at }));
        using var csv = new StringWriter();
        ProblemTable.Write(csv, problem);
        await visit.Page.Locator("#file").SetInputFilesAsync(visit.Server.Scratch.Write("awkward.csv", csv.ToString()));
        await visit.Button("Use this table").ClickAsync();
        await visit.Answer($"Makespan {Text.Number(Solver.Solve(problem).Makespan.Value)}");
        await Expect(visit.Cell("task", 2)).ToHaveValueAsync("=1+1");
        foreach ((string tab, string heading) in ((string, string)[])[("Precedence", "Precedence"),
            ("Work sheets", "Standard work"), ("Advice", "Before and after"), ("Strain", "What less strain costs")])
        {
            await visit.Tab(tab);
            await visit.Sees("#view", heading);
            await visit.Sees("#view", Samples.Awkward[0]);
            await Expect(visit.Page.Locator("main :is(script, img)")).ToHaveCountAsync(0);
        }

        await visit.Button("Download").ClickAsync();
        await Expect(visit.Page.Locator("#download-list button")).ToHaveCountAsync(16);
        Dictionary<string, string> files = [];
        foreach (string button in await visit.Page.Locator("#download-list button").EvaluateAllAsync<string[]>("all => all.map(button => button.ariaLabel)"))
        {
            files[button] = await visit.Download(button);
            Assert.InRange(new FileInfo(files[button]).Length, 200, 1_000_000);
        }

        foreach (string table in (string[])["Task table: CSV", "Task table: Excel"])
            Assert.Equal(Tables.Print(problem), Tables.Print(ProblemReader.Read(files[table]).Problem));
        foreach (string plan in (string[])["Plan: CSV", "Plan: Excel", "Plan: JSON"])
            Assert.Equal(0, Tool.Run("check", files["Task table: CSV"], files[plan]).Code);

        IPage report = await visit.NewPage();
        await report.GotoAsync(new Uri(files["Advice: Report"]).AbsoluteUri);
        await Expect(report.Locator(".sheets")).ToContainTextAsync(Samples.Awkward[0]);
        await Expect(report.Locator("script, img")).ToHaveCountAsync(0);
        await visit.CheckAccessibility(report);
        visit.AssertNoComplaints();
    }
}
