using Calb.Documents;

namespace Calb.Web;

/// <summary>The columns that the page offers, as a module, so that it has them before it draws anything.</summary>
internal static class ColumnList
{
    public const string FileName = "column-list.js";

    public static string Script()
    {
        IEnumerable<TaskColumn> offered = TaskColumns.All.Where(column => column.Meaning is not null);
        string list = JsonOutput.Line(json => json.WriteObjects("COLUMNS", offered, column =>
        {
            json.WriteString("header", column.Header);
            json.WriteString("meaning", column.Meaning);
            json.WriteBoolean("isNumber", column.Kind == ColumnKind.Number);
        }));
        return $"export const {{ COLUMNS }} = {list};\n";
    }
}
