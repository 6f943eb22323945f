using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Calb.Scheduling.Ilp;

namespace Calb.Tests.Method;

public class ExportTests
{
    private static string Run(string program, params string[] args)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, args) { RedirectStandardOutput = true });
        return process.StandardOutput.ReadToEnd();
    }

    private static decimal CbcOptimum(string cbc, string path)
    {
        string log = Run(cbc, path, "solve");
        Assert.Contains("Optimal solution found", log, StringComparison.Ordinal);
        Assert.DoesNotContain("###", log, StringComparison.Ordinal);
        return Math.Round(decimal.Parse(Regex.Match(log, @"Objective value:\s+(\S+)").Groups[1].Value, CultureInfo.InvariantCulture), 5);
    }

    private static void CbcAgrees(string cbc, Problem problem)
    {
        if (BruteForce.Makespan(problem) is not { } shortest)
            return;
        using var scratch = new Scratch();
        using var program = new ProgramFile(problem);
        Assert.Equal(shortest, CbcOptimum(cbc, scratch.Write("model.lp", program.ToLp())));
        Assert.Equal(shortest, CbcOptimum(cbc, scratch.Write("model.mps", program.ToMps())));
    }

    [Fact]
    public void Cbc_finds_the_same_optimum_in_both_formats()
    {
        string cbc = Places.Program("cbc");
        Seeds.Each(20, seed => IntegerProgramTests.Small(new RandomStation(1, 6) { Resources = 2 + (seed % 2), Rules = true, Waits = true }, seed),
            problem => CbcAgrees(cbc, problem));
    }

    [Fact]
    public void A_strain_limit_is_a_row_of_the_program()
    {
        using var scratch = new Scratch();
        string table = scratch.Write("t.csv", "task,operator,cobot,strain\na,2,5,3\nb,2,6,3\n"), model = scratch.PathOf("m.lp");

        // The operator would do both in 4. Within the limit the cobot must take one, and a is its faster.
        Assert.Equal(0, Tool.Run("export", table, "--max-strain", "3", "--out", model).Code);
        Assert.Equal(5, CbcOptimum(Places.Program("cbc"), model));
    }

    [Fact]
    public void Awkward_ids_get_distinct_names_that_cbc_reads()
    {
        string[] ids = ["a b", "a.b", "a_b", "a\nEnd", "螺丝", "螺母", "e9", new string('x', 300), new string('x', 301)];
        var problem = new Problem([new Resource("Werker 1", ResourceKind.Operator), new Resource("Werker_1", ResourceKind.Cobot)], ids.Select((id, at) =>
            new AssemblyTask(id)
            {
                Ways = [new Way(1, "Werker 1"), new Way(2, "Werker_1")],
                Predecessors = at < 3 ? [] : [ids[at - 3]],
                Zones = at < 2 ? ["jig: left"] : []
            }));
        using (var program = new ProgramFile(problem))
        {
            Assert.Contains("\\ a.b.2 is the task \"a b\"", program.ToLp(), StringComparison.Ordinal);
            Assert.Contains("\\ task5 is the task \"螺丝\"", program.ToLp(), StringComparison.Ordinal);
            Assert.Contains("eq4_busy_zone_jig..left_0", program.ToMps(), StringComparison.Ordinal);
        }

        CbcAgrees(Places.Program("cbc"), problem);
    }

    [Fact]
    public void No_line_of_an_LP_file_reaches_255_bytes()
    {
        string operatorName = new('o', 90), cobotName = new('c', 90);
        var problem = new Problem(
            [new Resource(operatorName, ResourceKind.Operator), new Resource(cobotName, ResourceKind.Cobot)],
            Enumerable.Range(1, 5).Select(task => new AssemblyTask(string.Concat(Enumerable.Repeat(task == 1 ? "𠮷" : "long", 40)) + task)
            {
                Ways = [new Way(3 + task, operatorName), new Way(9, cobotName)],
            }))
        {
            Unit = new string('分', 90),
        };
        using var program = new ProgramFile(problem);
        string[] lines = program.ToLp().Split('\n');
        Assert.InRange(lines.Max(System.Text.Encoding.UTF8.GetByteCount), 200, 254);
        Assert.Contains(lines, line => line.StartsWith(" +1 x_", StringComparison.Ordinal));
        CbcAgrees(Places.Program("cbc"), problem);
    }

    [Fact]
    public void The_command_writes_both_formats_with_readable_names()
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run("export", Places.Example("lamp.csv"), "--out", scratch.PathOf("m.lp"), "--out", scratch.PathOf("m.mps"), "--json");
        Assert.Equal(0, run.Code);
        Assert.Equal(0.5m, run.Json.GetProperty("step").GetDecimal());
        Assert.Contains("x_1_operator_0", File.ReadAllText(scratch.PathOf("m.lp")), StringComparison.Ordinal);
        Assert.Contains("eq3_precedence_1_2", File.ReadAllText(scratch.PathOf("m.mps")), StringComparison.Ordinal);
        Assert.Equal(45.5m, CbcOptimum(Places.Program("cbc"), scratch.PathOf("m.lp")));
    }

    [Theory]
    [InlineData("task,operator,cobot\na,1000.001,2000\nb,1000,2000\n", "m.lp", "too large")]
    [InlineData("task,operator,cobot,same_as\na,1,,b\nb,,1,\n", "m.lp", "no schedule exists", 1)]
    [InlineData("task,operator,cobot\na,1,2\n", "m.txt", ".lp or .mps")]
    public void A_refusal_says_why_and_writes_nothing(string table, string name, string reason, int code = 2)
    {
        using var scratch = new Scratch();
        Tool run = Tool.Run("export", scratch.Write("t.csv", table), "--out", scratch.PathOf(name));
        Assert.Equal(code, run.Code);
        Assert.Contains(reason, run.Error, StringComparison.Ordinal);
        Assert.False(File.Exists(scratch.PathOf(name)));
    }

    [Fact]
    public void The_native_solver_prints_nothing_beside_the_JSON()
    {
        string output = Run(Places.Program("dotnet"), Path.Combine(AppContext.BaseDirectory, "calb.dll"), "solve",
            Places.Example("case-study-parallel-fast.csv"),
            "--engine", "ilp", "--json", "--quiet", "--time-limit", "1000");
        Assert.Equal(36, new Tool(0, output, "").Json.GetProperty("lowerBound").GetDecimal());
    }
}
