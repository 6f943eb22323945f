using System.Text.Json;
using Calb.Documents;

namespace Calb.Tests.Reading;

/// <summary>Time studies, each with the times that it means. <see cref="Inputs.Sketch"/> explains the notation.</summary>
public class TimeStudyTests
{
    [Theory]
    [InlineData("rating,allowance", "110%,15%", "25.3")] // 20 x 1.1 x 1.15
    [InlineData("rating,allowance", "110,15", "25.3")]
    [InlineData("rating,allowance", "1.1,0.15", "25.3")]
    [InlineData("Performance rating (%),Allowance factor", "110,1.15", "25.3")]
    [InlineData("Leistungsgrad,Verteilzeit %", "110,\"7,5\"", "23.65")]
    [InlineData("评比系数,宽放率", "1.1,15％", "25.3")]
    [InlineData("Personal allowance,Fatigue allowance", "5%,10%", "23")]
    [InlineData("Personal allowance,Fatigue allowance,Total allowance", "5%,10%,15%", "23")]
    [InlineData("rating,allowance", ",-", "20")]
    [InlineData("walk", "4", "24")]
    [InlineData("Walk time,rating", "4,50%", "14")] // The rating is of the observed time alone.
    [InlineData("frequency", "0.25", "5")]
    [InlineData("frequency", "25%", "5")]
    [InlineData("Freq. (%)", "25", "5")]
    [InlineData("frequency", "1/10", "2")]
    [InlineData("frequency", "1 in 4", "5")]
    [InlineData("frequency", "1/3", "6.667")]
    [InlineData("frequency,walk", "1/3,1", "7")]
    [InlineData("frequency", "2", "40")]
    [InlineData("Every n cycles", "8", "2.5")]
    [InlineData("Skill rating,Walking distance", "3,12", "20")]
    [InlineData("Rating", "4", "20")]
    [InlineData("Average rating", "4.5", "20")]
    [InlineData("Min,Max", "18,25", "20")]
    public void Factors_make_the_operators_time(string headers, string cells, string expected) =>
        Inputs.AssertSketch($"task,time,{headers}\nA,20,{cells}", "", $"A={expected}");

    [Theory]
    [InlineData("task,operator,cobot,operator+cobot,rating,walk,frequency\nA,10,20,8,120%,2,50%", "", "A=7/10/4")]
    [InlineData("task,operator,cobot,allowance\nA,10,20,\nB,10,20,0", "--allowance|15%", "A=11.5/20 B=10/20")]
    [InlineData("task,time\nA,10", "--allowance|15", "A=11.5")]
    [InlineData("task,time\nA,10", "--allowance|0.15|--cobot-factor|2", "A=11.5/~23")]
    [InlineData("2\n10\n20\n1,2\n-1,-1", "--allowance|10%", "1=11 2=22<1")]
    [InlineData("task,SAM,rating,allowance\nA,0.5,110%,15%", "", "A=0.5 min")]
    [InlineData("task,SMV (sec)\nA,30", "--allowance|15%", "A=30 s")]
    [InlineData("task,SMV\nA,0.5", "--unit|s", "A=30 s")]
    [InlineData("task,Normal time,rating,allowance\nA,10,110%,15%", "", "A=11.5")]
    [InlineData("task,Observed time,rating,Normal time,allowance,Standard time\nA,10,110%,11,15%,12.7", "", "A=12.7")]
    [InlineData("task,Observed time,rating,frequency,Standard time\nA,10,110%,1,11\nB,10,110%,1/10,1.1", "", "A=11 B=1.1")]
    [InlineData("task,Observed time,rating,frequency,Standard time\nA,10,110%,1,11\nB,10,110%,1/10,11", "", "A=11 B=1.1")]
    [InlineData("task,Observed time,Normal time,Standard time\nA,10,11,12.7", "", "A=12.7")]
    [InlineData("task,observed,rating,allowance,standard time,frequency\nA,50,100%,10%,5.5,0.1", "", "A=5.5")]
    [InlineData("task,Time,Frequency,Total time\nA,3,2,6\nB,4,1,4", "", "A=6 B=4")]
    [InlineData("task,Total time,Frequency\nA,6,2\nB,4,1", "", "A=6 B=4")]
    [InlineData("task,time (min),walk (s)\nA,1,6", "", "A=66 s")]
    [InlineData("task,resource,time,rating\nA,human,10,120%\nA,robot,10,", "", "A=12/10")]
    [InlineData("task,time,sd\nA,0.000000001,1", "", "A=0.000000001")]
    [InlineData("task,time,frequency\nA,10,1/3", "--round|1", "A=3.3")]
    public void A_factor_is_applied_once_and_only_where_it_belongs(string table, string options, string expected) =>
        Inputs.AssertSketch(table, options, expected);

    [Theory]
    [InlineData("task,Obs 1,Obs 2,Obs 3\nA,4,5,6\nB,9,,11", "A=5 B=10")]
    [InlineData("Obs 2,task,Obs 1\n4,A,6", "A=5")]
    [InlineData("task,Trial 1 (s),Trial 2 (s)\nA,4,6\nB,9,x", "A=5 B=9 s")]
    [InlineData("Element,1,2,3,Total time\nA,4,5,6,15\nB,9,10,11,30", "A=5 B=10")]
    [InlineData("Element,T1,T2,T3,rating\nA,4,5,6,120%\nB,9,10,11,", "A=6 B=10")]
    [InlineData("Element,1st cycle,2nd cycle,3rd cycle\nA,4,5,7", "A=5.333")]
    [InlineData("No,Element,Observed time (s),,,Rating\n,,1,2,3,\n1,Glue,4,5,6,100\n2,Pack,9,10,11,110", "1=5 2=11 s")]
    [InlineData("task,Cycle 1,Cycle 2,Cycle 3,Average\nA,4,5,60,4.5\nB,9,10,11,10", "A=4.5 B=10")]
    [InlineData("task,Human trial 1,Human trial 2,Robot trial 1,Robot trial 2\nA,4,6,10,12", "A=5/11")]
    [InlineData("工序,第1次,第2次,第3次\nA,4,5,6", "A=5")]
    [InlineData("task,Operator 1,Operator 2,Operator 3\nA,4,5,6", "A=4/5/6")]
    public void Repeated_readings_give_their_mean(string table, string expected) => Inputs.AssertSketch(table, "", expected);

    [Theory]
    [InlineData("task,Obs 1,Obs 2,Obs 3\nA,4,5,6", 1)]
    [InlineData("task,Obs 1,Obs 2,Obs 3,rating\nA,4,5,6,120%", 1.2)]
    [InlineData("task,Obs 1,Obs 2,Obs 3,SAM\nA,48,60,72,1.5", 0.3)]
    [InlineData("task,mean,Std. dev.\nA,5,0.7", 0.7)]
    [InlineData("task,time (min),sd (s)\nA,1,6", 6)]
    public void The_deviation_is_in_the_unit_and_the_scale_of_the_time(string table, decimal expected) =>
        Assert.Equal(expected, Inputs.Read(Inputs.Convert(table)).Problem.Tasks[0].Deviation);

    [Theory]
    [InlineData("task,time,rating\nA,5,1100%", "", "row 2, column C|\"1100%\"|30% to 250%")]
    [InlineData("task,time,rating\nA,5,110\nB,5,1.1", "", "row 3, column C|\"1.1\"")]
    [InlineData("task,time,allowance\nA,5,-5%", "", "row 2, column C|allowance")]
    [InlineData("task,time,frequency\nA,5,1/0", "", "row 2, column C|1/4")]
    [InlineData("task,time,walk\nA,5,-1", "", "row 2, column C|negative")]
    [InlineData("task,time,sd\nA,5,-1", "", "row 2, column C|negative")]
    [InlineData("task,time\nA,5", "--allowance|lots", "--allowance \"lots\"|15%")]
    [InlineData("task,time\nA,5", "--allowance|1.15", "15% or 1.15%")]
    [InlineData("task,Obs 1,Obs 2\nA,4,24\nB,9,30\nC,20,41", "", "watch that kept running")]
    public void A_value_that_makes_no_sense_is_refused(string table, string options, string words) =>
        Inputs.AssertRefused(Inputs.Convert(table, options), words);

    [Theory]
    [InlineData("task,time,allowance\nA,20,15", "", "15 under \"allowance\" was read as 15%|20 x 1.15 (allowance) = 23")]
    [InlineData("task,time,frequency\nA,20,10", "", "warning: 10 under \"frequency\"|--column every=frequency")]
    [InlineData("task,time,frequency\nA,20,1/3", "", "were rounded")]
    [InlineData("task,SAM,rating\nA,1,110%", "", "\"SAM\" includes \"rating\" already")]
    [InlineData("task,SAM\nA,1", "--allowance|15%", "warning: --allowance had no effect")]
    [InlineData("task,SAM\nA,45", "", "warning: \"SAM\" was read as minutes")]
    [InlineData("task,time,rating\nA,20,good", "", "warning: \"rating\" was not used")]
    public void What_was_assumed_is_said(string table, string options, string words) =>
        Assert.All(words.Split('|'), word => Assert.Contains(word, Inputs.Convert(table, options).Error, StringComparison.Ordinal));

    [Fact]
    public void A_workbooks_percentages_are_shares_whatever_their_size()
    {
        byte[] file = Inputs.Workbook(workbook =>
            workbook.Sheet("Study", "task|time|rating|allowance", "A|20|1.1|1").Range("C2:D2").Style.NumberFormat.Format = "0%");
        Assert.Equal("A=44", Inputs.Sketch(Inputs.Read(Inputs.Convert(file)).Problem));
    }

    [Fact]
    public void The_JSON_problem_takes_a_study_too()
    {
        const string Json = """
            {"format": "calb.problem/1", "resources": [{"name": "operator", "kind": "operator"}], "tasks": [{"id": "A", "rating": 1.1,
             "allowance": 0.15, "walk": 4.7, "frequency": 0.5, "ways": [{"resources": ["operator"], "time": 20}]}]}
            """;
        Inputs.AssertSketch(Json, "", "A=15");
        Inputs.AssertRefused(Inputs.Convert(Json.Replace("0.15", "15", StringComparison.Ordinal)), "tasks[0].allowance|0.15 for 15%");
    }

    [Theory]
    [InlineData("task,time,category\nA,6,VA\nB,3,waste\nC,1,va")]
    [InlineData("task,time,Kind\nA,6,VA\nB,3,waste\nC,1,va")]
    [InlineData("task,VA time,waste time\nA,6,\nB,,3\nC,1,0")]
    public void Categories_give_totals(string table)
    {
        foreach (string[] command in (string[][])[["inspect"], ["solve"], ["line", "--stations", "2"]])
        {
            JsonElement json = Tool.Run(System.Text.Encoding.UTF8.GetBytes(table), default, [.. command, "-", "--json"]).Json;
            Assert.Equal("""[{"category":"VA","tasks":2,"time":7,"share":0.7},{"category":"waste","tasks":1,"time":3,"share":0.3}]""",
                json.GetProperty("categories").GetRawText());
        }
    }

    [Fact]
    public void Further_columns_stay_with_their_tasks_through_every_format()
    {
        const string Table = "task,Robot time,Human time,Cycle time,Tool,Part,Part,category,sd,Junk\nA,5,6,9,driver,=P1,7,VA,0.5,x\nB,5,6,8,,P2,,NVA,,y";
        ProblemFile read = Inputs.Read(Inputs.Convert(Table, "--column|ignore=Junk"));
        Assert.Equal(["Cycle time=9", "Tool=driver", "Part==P1", "Part column G=7"], read.Problem.Tasks[0].Details.Select(text => $"{text.Key}={text.Value}"));
        using var stream = new MemoryStream();
        ProblemTable.Write(stream, read);
        Assert.Equal(Inputs.Everything(read), Inputs.Everything(ProblemReader.Attempt(stream.ToArray(), "table").OrThrow()));
    }

    [Fact]
    public void Empty_text_in_JSON_is_no_text_and_binary_text_stays_out_of_a_table()
    {
        const string Json = """
            {"format": "calb.problem/1", "resources": [{"name": "operator", "kind": "operator"}],
             "tasks": [{"id": "A", "name": " ", "category": "", "details": {"Tool": ""}, "ways": [{"resources": ["operator"], "time": 2}]}]}
            """;
        AssemblyTask task = Inputs.Read(Inputs.Convert(Json)).Problem.Tasks[0];
        Assert.Equal((null, null, 0), (task.Name, task.Category, task.Details.Count));
        byte[] binary = System.Text.Encoding.UTF8.GetBytes(Json.Replace("\"A\"", "\"\\u0000\"", StringComparison.Ordinal));
        Inputs.AssertRefused(Tool.Run(binary, default, "convert", "-"), "zero character");
    }

    [Fact]
    public void A_report_has_the_categories_and_the_columns_that_are_asked_for()
    {
        using var scratch = new Scratch();
        string report = scratch.PathOf("line.html"), study = Places.Example("time-study.csv");
        Assert.Equal(0, Tool.Run("line", study, "--takt", "60", "--show", "tool", "--out", report).Code);
        string html = File.ReadAllText(report);
        Assert.All(["Work by category", "fill='#1d6b3f'", "torque driver"], text => Assert.Contains(text, html, StringComparison.Ordinal));
        Assert.Equal(0, Tool.Run("line", study, "--takt", "60", "--out", report).Code);
        Assert.DoesNotContain("torque driver", File.ReadAllText(report), StringComparison.Ordinal);
        Inputs.AssertRefused(Tool.Run("solve", study, "--show", "colour"), "--show \"colour\"|Choose \"Tool\"");
    }
}
