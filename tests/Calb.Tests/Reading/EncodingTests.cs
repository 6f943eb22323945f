using System.Text;
using Calb.Documents;

namespace Calb.Tests.Reading;

/// <summary>Letters beyond ASCII, on their way into calb and out of it.</summary>
public class EncodingTests
{
    [Theory]
    [InlineData(936, "安装底座|拧紧螺丝|检查外观")]
    [InlineData(936, "贴标")]
    [InlineData(936, "安裝底座|鎖螺絲")]
    [InlineData(54936, "安装底座|拧紧𠮷螺丝|检查外观")]
    [InlineData(950, "安裝底座|鎖螺絲|功能測試")]
    [InlineData(932, "ベース取付|ねじ締め|外観検査")]
    [InlineData(932, "組立|検査|梱包")]
    [InlineData(932, "ﾎﾞﾙﾄ ｼﾒﾂｹ|ｶﾊﾞｰ ｾｯﾄ")]
    [InlineData(51932, "ベース取付|ねじ締め")]
    [InlineData(51932, "組立|検査|梱包")]
    [InlineData(949, "베이스 조립|나사 체결|외관 검사")]
    [InlineData(949, "포장")]
    [InlineData(1252, "Gehäuse prüfen|Größe ändern|Ölen bei 40°C")]
    [InlineData(1252, "Pièce à créer|Schraube lösen|Señal")]
    [InlineData(1252, "Inspeção|Fixação")]
    [InlineData(1252, "Bore Ø12 ±5 µm")]
    [InlineData(1254, "Kapağı tak|Vidayı sık")]
    [InlineData(1254, "Kapak takılır")]
    [InlineData(1250, "Założyć pokrywę|Dokręcić śruby")]
    [InlineData(1250, "Přišroubovat víko|Změřit vůli")]
    [InlineData(1251, "Установить крышку|Затянуть болт")]
    [InlineData(1251, "СБОРКА УЗЛА|КОНТРОЛЬ")]
    [InlineData(850, "Gehäuse prüfen|Größe messen")]
    [InlineData(10000, "Pièce à créer|Contrôle")]
    public void Local_names_under_English_headers_tell_the_code_page(int page, string names)
    {
        string rows = string.Concat(names.Split('|').Select((name, at) => $"{at + 1},{name},5\r\n"));
        Assert.Equal(names.Split('|'), Names(page, rows));
    }

    [Fact]
    public void The_first_local_name_may_come_late()
    {
        string rows = string.Concat(Enumerable.Range(1, 900).Select(task => $"{task},plain,5\n"));
        Assert.Equal("拧紧螺丝", Names(936, rows + "901,拧紧螺丝,5\n")[^1]);
    }

    [Theory]
    [InlineData("convert", "Tür", true)]
    [InlineData("solve", "螺丝", true)]
    [InlineData("convert", "door", false)]
    [InlineData("solve", "door", false)]
    public void A_CSV_file_has_a_byte_order_mark_only_where_Excel_needs_one(string command, string id, bool marked)
    {
        using var scratch = new Scratch();
        string table = scratch.Write("in.csv", $"task,operator\n{id},5\n");
        string written = scratch.PathOf("out.csv");
        Assert.Equal(0, Tool.Run(command, table, "--out", written).Code);
        Assert.Equal(marked, File.ReadAllBytes(written).AsSpan().StartsWith(Encoding.UTF8.Preamble));
        if (command == "solve")
            Assert.Equal(0, Tool.Run("check", table, written).Code);
        else
            Assert.Equal(id, ProblemReader.Read(written).Problem.Tasks[0].Id);
    }

    [Fact]
    public void A_pipe_gets_no_mark()
    {
        Tool run = Tool.Run("task,name,operator\n1,Tür,5\n"u8.ToArray(), CancellationToken.None, ["convert", "-"]);
        Assert.Equal("task,name,operator,predecessors\n1,Tür,5,\n", run.Out);
    }

    private static string[] Names(int page, string rows)
    {
        byte[] file = CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes("task,name,operator\r\n" + rows);
        return [.. ProblemReader.Attempt(file, "tasks.csv").OrThrow().Problem.Tasks.Select(task => task.Name)];
    }
}
