using System.Runtime.CompilerServices;

namespace Calb.Engines.OrTools;

/// <summary>Loads the native OR-Tools library on first need. Where that fails, the rest of the product still works.</summary>
internal static class OrToolsLibrary
{
    private static readonly Lazy<string?> Loading = new(TryLoad);

    /// <summary>Why the library cannot be used, or null when it can.</summary>
    public static string? Failure => Loading.Value;

    /// <summary>Windows reports only that a module is missing, and not that it is the C++ runtime.</summary>
    public static string Explain(Exception error, bool onWindows)
    {
        string cause = error.GetBaseException().Message.Split('\n')[0].Trim();
        string fix = onWindows ? "Install the Microsoft Visual C++ Redistributable for x64, 2022 or later, which it needs. " : "";
        return $"the OR-Tools library does not load on this machine ({cause}). {fix}"
            + "The search, for one or two resources, does not need it.";
    }

    private static string? TryLoad()
    {
        try
        {
            Touch();
            return null;
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException or EntryPointNotFoundException
            or BadImageFormatException or IOException)
        {
            return Explain(error, OperatingSystem.IsWindows());
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Touch() => _ = Google.OrTools.Init.OrToolsVersion.MajorNumber();
}
