using System.Reflection;
using System.Text;
using Calb.Documents.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Calb.Web;

/// <summary>The page's files, which are built into this assembly. Each has a route of its own, so no request names a path.</summary>
internal static class PageFiles
{
    private static Assembly Own => typeof(PageFiles).Assembly;

    public static void Map(IEndpointRouteBuilder routes)
    {
        (string, byte[])[] made =
        [
            ("report-parts.css", Encoding.UTF8.GetBytes(ReportHtml.PartStyles)),
            (ColumnList.FileName, Encoding.UTF8.GetBytes(ColumnList.Script())),
        ];
        foreach ((string name, byte[] content) in In("page").Concat(made))
        {
            string route = name switch { "index.html" => "/", "openapi.json" => "/openapi.json", _ => $"/workbench/{name}" };
            routes.MapMethods(route, ["GET", "HEAD"], context => context.Response.Send(TypeOf(name), content));
        }
    }

    public static IEnumerable<(string Name, byte[] Content)> In(string folder)
    {
        foreach (string resource in Own.GetManifestResourceNames().Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal))
        {
            using Stream stream = Own.GetManifestResourceStream(resource)!;
            byte[] content = new byte[stream.Length];
            stream.ReadExactly(content);
            yield return (resource[(folder.Length + 1)..], content);
        }
    }

    public static string TypeOf(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html; charset=utf-8",
        ".js" => "text/javascript; charset=utf-8",
        ".css" => "text/css; charset=utf-8",
        ".json" => "application/json; charset=utf-8",
        ".csv" => "text/csv; charset=utf-8",
        ".svg" => "image/svg+xml",
        ".xlsx" => "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        _ => "application/octet-stream",
    };
}
