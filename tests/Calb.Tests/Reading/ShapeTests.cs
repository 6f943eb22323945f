using Calb.Documents;

namespace Calb.Tests.Reading;

/// <summary>Tables as people lay them out, each with the problem that it means. <see cref="Inputs.Sketch"/> explains the notation.</summary>
public class ShapeTests
{
    [Theory]
    [InlineData("task,human,robot,predecessors")]
    [InlineData("TASK ID,HUMANTIME,ROBOTTIME,IMMEDIATE PREDECESSOR(S)")]
    [InlineData("Work element,Operator's time,Collaborative robot time,Depends on")]
    [InlineData("AVO-Nr.,Werkerzeit,Roboterzeit,Vorgaenger")]
    [InlineData("Attività,Tempo operatore,Tempo cobot,Precedenze")]
    [InlineData("N° tâche,Temps opérateur,Durée du robot,Tâches antérieures")]
    [InlineData("Nº,Tiempo del operario,Tiempo robot,Tareas predecesoras")]
    [InlineData("Tarefa,Tempo humano,Tempo do robô,Precedências")]
    [InlineData("GÖREV NO,İNSAN SÜRESİ,ROBOT SÜRESİ,ÖNCÜLLERİ")]
    [InlineData("Ope\u0301ration,Ope\u0301rateur,Robot,Pre\u0301de\u0301cesseurs")]
    [InlineData("作业编号,人工作业时间,机器人作业时间,紧前作业")]
    [InlineData("工序號,操作員時間,機器人時間,緊前工序號")]
    [InlineData("task,operator,cobot,allpredecessorsofthetask")]
    [InlineData("#,t_H,t_R,Pred.")]
    [InlineData("task,Time,Robot time,predecesors")]
    [InlineData(",manual,cobot,prerequisites")]
    [InlineData("\"Task\nNo.\",\"Manual\ntime\",\"Robot\ntime\",Preceded by")]
    [InlineData("Task,Time,,Predecessors\n,Human,Robot,")]
    [InlineData(",Human,Robot,\nTask,Time,Time,Predecessors")]
    [InlineData("Time study\nProduct:,Pump,Operator:,Smith\nTask,Human,Robot,Predecessors")]
    [InlineData("sep=,\n# a comment\ntask,operator,cobot,predecessors")]
    public void Headers_are_understood(string header) =>
        Inputs.AssertSketch($"{header}\n1,6,9,\n2,8,,1\n3,5.5,4,1 2", "", "1=6/9 2=8/-<1 3=5.5/4<1,2");

    [Theory]
    [InlineData("1;2", "1,2")]
    [InlineData("1 | 2 / 3", "1,2,3")]
    [InlineData("{1, 3}", "1,3")]
    [InlineData("['1', '2']", "1,2")]
    [InlineData("1, 2 and 4", "1,2,4")]
    [InlineData("1\n2", "1,2")]
    [InlineData("1–3", "1,2,3")]
    [InlineData("1 - 3", "1,2,3")]
    [InlineData("1..2, 3 to 4", "1,2,3,4")]
    [InlineData("1-2-4", "1,2,4")]
    [InlineData("2.0", "2")]
    [InlineData("01 3FS", "1,3")]
    [InlineData("Task 2, T. 3", null)]
    [InlineData("Task 2", "2")]
    [InlineData("Glue, fit seal", "2,3")]
    [InlineData("keine", "")]
    [InlineData("n/a", "")]
    [InlineData("∅", "")]
    [InlineData("0", "")]
    [InlineData("1.2", null)]
    [InlineData("3SS", null)]
    [InlineData("1FS+2", null)]
    [InlineData("1FS + 2 days", null)]
    [InlineData("02.03.2024", null)]
    [InlineData("1-9", null)]
    [InlineData("all", null)]
    public void Lists_are_understood_or_refused(string list, string? expected)
    {
        Tool run = Inputs.Convert($"task,name,time,predecessors\n1,Place,1,\n2,Glue,1,\n3,Fit seal,1,\n4,Press,1,\n5,Pack,1,\"{list}\"");
        if (expected is null)
            Inputs.AssertRefused(run, "row 6, column D");
        else
            Assert.Equal(expected, string.Join(',', Inputs.Read(run).Problem.Tasks[4].Predecessors));
    }

    [Theory]
    [InlineData("task;time\n1;5,5\n2;1.200", "", "1=5.5 2=1200")]
    [InlineData("task;time\n1;1.234,5\n2;1 200\n3;1,234", "", "1=1234.5 2=1200 3=1.234")]
    [InlineData("task;time\n1;1,234", "--decimal|comma", "1=1.234")]
    [InlineData("task,time\n1,1.234\n2,.5\n3,1e1\n4,+2.\n5,0.30000000000000004", "", "1=1.234 2=0.5 3=10 4=2 5=0.3")]
    [InlineData("task,time\n1,6 s\n2,1.5 min\n3,1m30s\n4,1'05''", "", "1=6 2=90 3=90 4=65 s")]
    [InlineData("task,time\n1,0:06\n2,1:30.5\n3,01:00:00", "", "1=6 2=90.5 3=3600 s")]
    [InlineData("task,time [h]\n1,1:30\n2,2", "", "1=90 2=120 min")]
    [InlineData("task,operator (min),cobot (sec)\n1,0.5,20", "", "1=30/20 s")]
    [InlineData("task,operator,cobot\n,[s],[s]\n1,5,20", "", "1=5/20 s")]
    [InlineData("Task(s),operator (s),robot [s],Predecessor(s)\n1,5,20,\n2,4,,1", "", "1=5/20 2=4/-<1 s")]
    [InlineData("Task,Time (s)\n1,5", "", "1=5 s")]
    [InlineData("task,name,operator,cobot\n-,-,s,s\n1,Glue,5,20", "", "1=5/20 s")]
    [InlineData("task,time,unit\n1,2,min\n2,30,sec", "", "1=120 2=30 s")]
    [InlineData("task,time\n1,2 min\n2,30", "--unit|seconds", "1=120 2=30 s")]
    [InlineData("task,time (TMU)\n1,100", "--unit|s", "1=3.6 s")]
    [InlineData("task,time\n1,0.3333333333333333", "--round|2", "1=0.33")]
    [InlineData("task,operator,cobot\n1,5,x\n2,5,—\n3,5,nicht möglich\n4,inf,ca. 3", "", "1=5/- 2=5/- 3=5/- 4=-/~3")]
    [InlineData("task,human time,robot time\n1,5,-1\n2,4,3", "", "1=5/- 2=4/3")]
    [InlineData("task,human time,robot time\n1,5,0\n2,4,3", "--cannot|0", "1=5/- 2=4/3")]
    [InlineData("task,operator,cobot\n1,1,0\n2,1,1\n3,0,1", "", "1=1/0 2=1/1 3=0/1")]
    [InlineData("task,time,manual,robot\n1,5,1,1\n2,4,1,0\n3,2,0,1", "", "1=5 2=4 3=2")]
    [InlineData("task,time,manual,robot\n1,5,1,1\n2,4,1,0\n3,2,0,1", "--cobot-factor|1.5", "1=5/~7.5 2=4/- 3=-/~3")]
    [InlineData("task,time,Automatable?\n1,5,yes\n2,4,no", "--cobot-factor|2", "1=5/~10 2=4/-")]
    [InlineData("task,operator,cobot\n1,5,x\n2,4,", "--cobot-factor|2", "1=5/~10 2=4/-")]
    [InlineData("task,operator,cobot,cobot can\n1,5,6,1\n2,4,3,0", "", "1=5/6 2=4/-")]
    [InlineData("task,Manual only,Operator time,Robot time\n1,yes,4,1\n2,no,10,29", "", "1=4/- 2=10/29")]
    [InlineData("task,Robot only,Operator time,Robot time\n1,1,4,1\n2,0,10,29", "", "1=-/1 2=10/29")]
    [InlineData("Nr;Werker (s);Roboter (s);Nur manuell\n1;4;1;x\n2;10;29;", "", "1=4/- 2=10/29 s")]
    [InlineData("task,Not for robot,Operator time,Robot time\n1,yes,4,6\n2,no,10,2", "", "1=4/- 2=10/2")]
    [InlineData("task,time,Not automatable\n1,5,x\n2,4,", "--cobot-factor|2", "1=5/- 2=4/~8")]
    [InlineData("task,time,Manual only\n1,5,x\n2,4,", "--cobot-factor|2", "1=5/- 2=4/~8")]
    [InlineData("task,time,q\n1,5,x\n2,4,", "--cobot-factor|2|--column|cobot_cannot=q", "1=5/- 2=4/~8")]
    [InlineData("task,Manual only,Robot only\n1,5,6", "", "1=5/6")]
    [InlineData("task,operator,cobot,Hand tool,Left hand,Robot gripper change\n1,4,6,yes,x,1\n2,5,3,no,,0", "", "1=4/6 2=5/3")]
    [InlineData("task,operator,cobot,Operator training needed\n1,4,6,yes\n2,5,3,no", "", "1=4/6 2=5/3")]
    [InlineData("task,operator (mm.ss),cobot (mm.ss)\n1,0.40,0.55\n2,1.3,2", "", "1=40/55 2=90/120 s")]
    [InlineData("task,operator (mm.ss),cobot (mm.ss)\n1,ca. 0.40,99\n2,4E-01,1:30\n3,2 min,45 s", "--cannot|99", "1=~40/- 2=40/90 3=120/45 s")]
    [InlineData("task,Operator min,Operator max,Robot (s)\n1,4,6,5", "", "1=4/5 s")]
    [InlineData("task,Time (s/pc),Output (pcs/h)\n1,4,900", "", "1=4 s")]
    [InlineData("task,Time per piece/min\n1,4", "", "1=4 min")]
    public void Times_are_understood(string table, string options, string expected) => Inputs.AssertSketch(table, options, expected);

    [Theory]
    [InlineData("task,worker,worker2,robot,human+robot\n1,1,2,3,4", "", "1=1/2/3/4")]
    [InlineData("Task,Worker A,Worker B,Robot,Worker B+Robot\n1,5,2,3,1", "", "1=5/2/3/1")]
    [InlineData("\"task,time,predecessors\";;\n\"1,5,\";;\n\"2,4,1\";;", "", "1=5 2=4<1")]
    [InlineData("Task,Min time,Max time\n1,5,6", "--column|operator=Min time", "1=5")]
    [InlineData("Task,Human,Robot,HRC\n1,5,2,3", "", "1=5/2/3")]
    [InlineData("Task,Time,,Cost,\n,Human,Robot,Human,Robot\n1,5,2,30,40", "", "1=5/2")]
    [InlineData("Task,Operator,Time,Takt time,Cumulative time\n1,Anna,5,60,5\n2,Ben,4,60,9", "", "1=5 2=4")]
    [InlineData("Element,1,2,3,Standard time\nA,5,6,7,6.5\nB,2,3,4,3.5", "", "A=6.5 B=3.5")]
    [InlineData("task,observed time,standard time\n1,5,6", "--column|operator=Standard Time", "1=6")]
    [InlineData("task,resource,time,predecessors\n1,human,5,\n1,robot,7,\n2,H/R,3,1", "", "1=5/7 2=3/3<1")]
    [InlineData("S.No,Task,Time,Predecessors\n1,A,5,-\n2,B,4,A", "", "A=5 B=4<A")]
    [InlineData("No,Task,Time,Predecessors\n10,Glue lens,5,-\n20,Fit shade,4,10", "", "10=5 20=4<10")]
    [InlineData("Description,Time,Predecessors\nGlue,5,\nFit,4,1\nGlue,3,2", "", "1=5 2=4<1 3=3<2")]
    [InlineData("Task,Time,Predecessors\nGlue lens,5,\n\"Fit, then press\",4,Glue lens\nPack,3,\"Fit, then press, Glue lens\"", "",
        "Glue lens=5 Fit, then press=4<Glue lens Pack=3<Fit, then press,Glue lens")]
    [InlineData("task,time,predecessors\n1.1,5,\n1.10,4,1.1\nA-1,3,1.10\n0,2,A-1\nx,1,0", "", "1.1=5 1.10=4<1.1 A-1=3<1.10 0=2<A-1 x=1<0")]
    [InlineData("task,time,Pred 1,Pred 2\n1,5,,\n2,4,,\n3,1,1,2", "", "1=5 2=4 3=1<1,2")]
    [InlineData("task;time;predecessors;;\n1;5;;;\n2;4;;;\n3;1;1;2;", "", "1=5 2=4 3=1<1,2")]
    [InlineData("task,time,predecessors\n1,5.5,\n2,4,\n3,1,1,2", "", "1=5.5 2=4 3=1<1,2")]
    [InlineData("task,time,predecessors\n1,5,[]\n2,4,[]\n3,1,[1, 2]", "", "1=5 2=4 3=1<1,2")]
    [InlineData("task,time,predecessors\n1,5,\n2,4,\n3,1,1\n,,2", "", "1=5 2=4 3=1<1,2")]
    [InlineData("task,time,,from,to\n1,5,,1,2\n2,4,,1,3\n3,1,,2,3\n,,,1,3", "", "1=5 2=4<1 3=1<1,2")]
    [InlineData("task,time\n1,5\n2,4\n\nfrom,to\n1,2", "", "1=5 2=4<1")]
    [InlineData("task,time,A,B,C\nA,5,0,1,1\nB,4,0,0,0\nC,3,0,0,0", "", "A=5 B=4<A C=3<A")]
    [InlineData("Task,A,B,C\nTime (min),5,4,3\nPredecessors,-,A,A", "", "A=5 B=4<A C=3<A min")]
    [InlineData("| Task | Time | Predecessors |\n|---|---:|---|\n| 1 | 5 | - |\n| 2 | 4 | 1 |", "", "1=5 2=4<1")]
    [InlineData("task  time  predecessors\n1     5\n2     4     1\n3     2     1 2", "", "1=5 2=4<1 3=2<1,2")]
    [InlineData("1,5,\n2,4,1", "--column|task=A|--column|operator=B|--column|predecessors=C", "1=5 2=4<1")]
    [InlineData("Tehtävä,Kesto,Edeltäjät\n1,5,\n2,4,1", "--column|operator=Kesto|--column|predecessors=Edeltäjät", "1=5 2=4<1")]
    [InlineData("Task,Task time,Tasks that must precede\nA,5,-\nB,4,A\nC,3,B", "", "A=5 B=4<A C=3<B")]
    [InlineData("SL NO,OPERATION,SMV,TARGET/HR\n1,Join shoulder,0.45,133\n2,Tack rib,0.3,200", "", "1=0.45 2=0.3 min")]
    [InlineData("Task,Manual time,Auto time,Walk time\n1,5,10,1", "", "1=6")]
    [InlineData("Task,Time,Robot (Y/N),Robot time\n1,5,Y,7\n2,4,N,0", "", "1=5/7 2=4/-")]
    [InlineData("Task,From,To,Duration\n1,0:00,0:05,5\n2,0:05,0:09,4", "", "1=5 2=4")]
    [InlineData("WBS,Name,Duration\n1,Base,9\n1.1,Cut,5\n1.2,Drill,4\n2,Top,3\n2.1,Paint,3", "", "1.1=5 1.2=4 2.1=3")]
    [InlineData("task,time\nonly,5", "", "only=5")]
    public void Columns_are_found(string table, string options, string expected) => Inputs.AssertSketch(table, options, expected);

    [Theory]
    [InlineData("Preassembly,,,\n1,Place,5,\n2,Glue,4,1\n,Subtotal,9,\n\nFinal assembly\n3,Pack,3,2\nTotal,,12,")]
    [InlineData(",Station 1,,\n1,Place,5,\n2,Glue,4,1\nTask,Name,Time,Predecessors\n3,Pack,3,2\n,,12,")]
    [InlineData("1,Place,5,\n\n2,Glue,4,1\n\n3,Pack,3,2\n\nTakt time,,60,\nPrepared by:,J. Smith,Date:,2024-03-01")]
    [InlineData("1,Place,5,\n2,Glue,4,1\n3,Pack,3,2\n4,Total,12,")]
    [InlineData("1,Place,5,\n2,Glue,4,1\n3,Pack,3,2\n4,,,\n5,,,\n,Gesamtzeit,12,")]
    [InlineData("1,Place,5,\n2,Glue,4,1\n3,Pack,3,2\n\nShift,Crew,Output\n1,A,400\n2,B,380")]
    [InlineData("1,Place,5,\n2,Total check,4,1\n3,Pack,3,2\nAll times were measured twice.")]
    public void Rows_that_are_not_tasks_are_left_out_with_a_note(string rows)
    {
        Tool run = Inputs.Convert($"Task,Name,Time,Predecessors\n{rows}");
        Assert.Equal("1=5 2=4<1 3=3<2", Inputs.Sketch(Inputs.Read(run).Problem));
        Assert.Contains("left out", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("task,operator\npick,1\nsum,2\ndate,4\nnote,3\nend,1", "pick=1 sum=2 date=4 note=3 end=1")]
    [InlineData("task,operator\n1,1\n2,2\n3,3\nfinal,6", "1=1 2=2 3=3 final=6")]
    [InlineData("task,operator,predecessors\npick,1,\ntotal,1,pick", "pick=1 total=1<pick")]
    public void A_task_is_not_mistaken_for_a_total(string table, string expected) => Inputs.AssertSketch(table, "", expected);

    [Theory]
    [InlineData("task,operator,cobot\n1,5,9999\n2,4,3", "9999|--cannot 9999")]
    [InlineData("task,operator,cobot\n1,5,100000\n2,4,3", "placeholder")]
    [InlineData("task,operator,cobot\n1,5,0\n2,4,3", "--cannot 0")]
    [InlineData("task,time\n1,5\n2,4", "no predecessors were found")]
    [InlineData("task,time,robot payload\n1,5,3", "\"robot payload\"")]
    [InlineData("task,time\n1,5", "estimates: 2 times", "--cobot-factor|2")]
    [InlineData("3\n5\n4\n2\n1,2", "cut short")]
    [InlineData("task,operator,Fixture\n1,5,A", "ignored \"Fixture\"|--column")]
    [InlineData("task,operator,cobbot\n1,5,6", "warning: \"cobbot\"|--column cobot=cobbot", "--quiet")]
    [InlineData("task,Qty,Time each\n1,4,3", "warning: \"Qty\"|multiply")]
    [InlineData("task,time,Wait before (s)\n1,4,3", "warning: \"Wait before (s)\"|after its task")]
    [InlineData("task,time\n1,4\n2,10\n3,5\nTotal,29", "row 5, column B is 29|add up to 19")]
    [InlineData("2\n5\n4\n-1,-1", "warning: |--cannot had no effect", "--cannot|4")]
    public void What_is_doubtful_is_said(string table, string words, string options = "")
    {
        Tool run = Inputs.Convert(table, options);
        Assert.Equal(0, run.Code);
        Assert.All(words.Split('|'), word => Assert.Contains(word, run.Error, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", "", "-1", "", "1=5/-/2 2=4/3/-<1")]
    [InlineData("A title\n\n", "\n", "-1", "", "1=5/-/2 2=4/3/-<1")]
    [InlineData("", "", "0", "--cannot|0", "1=5/-/2 2=4/3/-<1")]
    [InlineData("", "", "-1", "--column|ignore=Collaboration time", "1=5/- 2=4/3<1")]
    public void A_cobot_lines_file_keeps_its_figures_and_takes_the_options(string above, string between, string cannot, string options, string expected)
    {
        ProblemFile file = Inputs.Read(Inputs.Convert($"{above}File name,Number of stations,Number of robots,Number of tasks\n{between}a,5,1,2\n{between}"
            + $"Task id,Human time,Robot time,Collaboration time,Predecessors\n1,5,{cannot},2,\n2,4,3,{cannot},1", options));
        Assert.Equal((expected, 5, 1), (Inputs.Sketch(file.Problem), file.Stations, file.Cobots));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("task,operator\n", "no tasks")]
    [InlineData("1,5,\n2,4,1", "no header|--column")]
    [InlineData("task,foo\n1,5", "--column operator=foo")]
    [InlineData("task,operator,operator\n1,5,6", "--column operator=B|--column operator=C")]
    [InlineData("task,operator,cobot\n1,5,soon", "row 2, column C|\"soon\"")]
    [InlineData("task,operator\n1,abc", "row 2, column B|\"abc\"")]
    [InlineData("task,operator,cobot\n1,5,-1", "negative|--cannot -1")]
    [InlineData("task,operator\n1,5-7", "\"5-7\"")]
    [InlineData("task,operator\n1,5\n2,\n3,4", "nobody can do task \"2\"")]
    [InlineData("task,operator\nglue,5\npress,\npack,4", "nobody can do task \"press\"")]
    [InlineData("task,operator\n1,5\n,7\n3,4", "row 3, column A|no id")]
    [InlineData("task,time\n1,\"1,234\"", "1.234 or 1234|--decimal")]
    [InlineData("task;time\n1;1.234", "1.234 or 1234|--decimal")]
    [InlineData("task,time\n1,2 min\n2,30", "no unit|--unit")]
    [InlineData("task,human time,robot time\n1,5,0\n2,4,3", "--cannot 0|--column cobot=\"robot time\"")]
    [InlineData("task,operator,cobot,predecessors\n1,5,6,\n2,4,6,5,1", "row 3, column E|beyond")]
    [InlineData("task,name,time\n1,\"Fit 5 inch,4\n2,Pack,3", "row 2, column B|quotation")]
    [InlineData("task,name,time\n1,\"Fit,4\n2,\"Pack\",3", "row 2, column B|quotation")]
    [InlineData("task,time,needs\n1,5,\n2,4,1\n3,2,1 2", "--column predecessors=needs|--column ignore=needs")]
    [InlineData("task;time;predecessors\n1;1;\n9;1;\n10;1;\n11;1;9,1", "\"9,10\"")]
    [InlineData("task,operator,cobot,pin\n1,5,,cobot", "row 2, column D|pinned")]
    [InlineData("task,operator,with,station,stations\n1,5,7,0,3-1", "\"7\"|column D|column E")]
    [InlineData("task,operator,cobot\n1,5,6", "gives them already", "--cobot-factor|2")]
    [InlineData("task,operator\n1,5", "no such column|\"task\" and \"operator\"", "--column|cobot=Robot time")]
    [InlineData("task,operator\n1,5", "Did you mean \"cobot\"", "--column|cobbot=B")]
    [InlineData("task,operator,predecessors\n1,-5,3\n2,x1,77\n3,,1\n2,4,", "negative|\"x1\"|\"77\"|nobody can|more than once|1 -> 3 -> 1")]
    [InlineData("Task,Worker A,Worker B,Robot,Joint time\n1,5,2,3,1", "Worker A or Worker B")]
    [InlineData("ID,Step,Time,Predecessors\n1,2,5,\n2,1,4,\n3,3,2,1", "--column task=ID|--column task=Step")]
    [InlineData("task,time,operator\n1,5,2\n2,4,3", "--column operator=time")]
    [InlineData("task,time,predecessors\na,5,\nb,4,x\nc,1,a e b", "\"x\"|\"e\"")]
    [InlineData("Task,Time,Jobs which must precede\nA,5,-\nB,4,A\nC,3,B", "--column predecessors=|--column successors=")]
    [InlineData("Task,Time,Before,After\n1,5,,2\n2,4,1,3\n3,4,2,", "--column predecessors=Before")]
    [InlineData("task,Operator (pcs/h),Robot (pieces per hour)\n1,400,600", "\"Operator (pcs/h)\" is a rate")]
    [InlineData("task,operator (mm.ss)\n1,0.75", "row 2, column B|\"0.75\"")]
    [InlineData("task,operator (mm.ss)\n1,1.5 min", "row 2, column B|decimal minutes")]
    [InlineData("task,resources,start,end\n1,cobot,0,4\n2,cobot,4,6", "this is a schedule|calb check")]
    [InlineData("class,instances,mean_seconds,format\na,2,0.5,calb.summary/1", "calb.summary/1|not a task table")]
    [InlineData("<task times>\n1 4\n2 5\n<precedence relation>\n1,2\n<end>", "<precedence relations> is missing")]
    [InlineData("%PDF-1.4", "PDF")]
    [InlineData("3\n5\n4\n1,7\n-1,-1", "announces 3 tasks|line 4")]
    [InlineData("{\"format\":\"calb.problem/2\"}", "newer")]
    [InlineData("{\"format\":\"calb.problem/1\",\"resources\":[{\"name\":\"a\",\"kind\":\"cobot\"}],"
        + "\"tasks\":[{\"id\":1,\"zone\":[],\"ways\":[{\"resources\":[\"a\"],\"time\":\"5\"}]}]}", "Did you mean \"zones\"|tasks[0].ways[0].time")]
    public void A_refusal_names_the_place_the_value_and_the_fix(string table, string words, string options = "") =>
        Inputs.AssertRefused(Inputs.Convert(table, options), words);
}
