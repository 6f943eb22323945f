using System.Reflection;
using System.Runtime.Loader;
using Calb.Campaigns;
using Calb.Cli;

namespace Calb.Tests.Campaigns;

public sealed class SeparationTests
{
    private static readonly Assembly Campaigns = typeof(Campaign).Assembly;

    [Fact]
    public void Campaigns_know_no_command_line_and_no_console_and_show_no_type()
    {
        IEnumerable<string> used = Campaigns.GetReferencedAssemblies().Select(assembly => assembly.Name);

        Assert.Empty(used.Intersect(["System.CommandLine", "System.Console", "calb", "Calb.Web"]));
        Assert.Empty(Campaigns.GetExportedTypes());
    }

    [Fact]
    public void A_batch_loads_them_and_a_solve_does_not()
    {
        using var scratch = new Scratch();
        string lamp = Places.Example("lamp.csv");
        string name = Campaigns.GetName().Name;

        Assert.DoesNotContain(name, LoadedBy("solve", lamp));
        Assert.Contains(name, LoadedBy("batch", lamp, "--results", scratch.PathOf("results.jsonl")));
    }

    /// <summary>Runs a fresh copy of the tool, since other tests have loaded everything into this one.</summary>
    private static string[] LoadedBy(params string[] args)
    {
        var context = new FreshContext();
        Assembly tool = context.LoadFromAssemblyName(typeof(App).Assembly.GetName());
        object terminal = Activator.CreateInstance(tool.GetType(typeof(Terminal).FullName));
        terminal.GetType().GetProperty(nameof(Terminal.Out)).SetValue(terminal, TextWriter.Null);
        terminal.GetType().GetProperty(nameof(Terminal.Error)).SetValue(terminal, TextWriter.Null);

        object code = tool.GetType(typeof(App).FullName).GetMethod(nameof(App.Run)).Invoke(null, [args, terminal]);

        Assert.Equal(ExitCode.Done, code);
        return [.. context.Assemblies.Select(assembly => assembly.GetName().Name)];
    }

    private sealed class FreshContext : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName name) =>
            name.Name.StartsWith("calb", StringComparison.OrdinalIgnoreCase)
                ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll"))
                : null;
    }
}
