using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Calb.Tests.Released;

public sealed class LibraryTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    [Fact]
    public void A_program_that_calls_all_of_the_released_libraries_runs_on_todays_unchanged()
    {
        using var released = new ReleasedLibraries();
        released.Build();
        (Assembly program, Assembly[] libraries) = released.LoadWithReleased();
        Assembly rebound = released.LoadWithToday();

        string[] then = Run(program);
        string[] now = Run(rebound);

        Assert.Equal(then, now);
        Assert.Contains("lamp: 45.5", now);
        Assert.Contains(Calls(rebound, released.ProgramFile), call => call.DeclaringType == typeof(Solver));

        Type[] types = [.. libraries.SelectMany(library => library.GetExportedTypes())];
        IEnumerable<MethodBase> uncalled = types.SelectMany(Callable).Except(Calls(program, released.ProgramFile));
        Assert.Empty(uncalled.Select(method => $"{method.DeclaringType}: {method}"));
        Assert.Empty(types.Where(type => type.IsEnum).SelectMany(Enum.GetNames)
            .Except(then.SelectMany(line => line.Split(' ', ','))));
    }

    private static string[] Run(Assembly program) => (string[])program.GetType(typeof(LibraryProgram).FullName)
        .GetMethod(nameof(LibraryProgram.Run)).Invoke(null, [Release.PathOf("inputs")]);

    /// <summary>Overrides are left out: a call to one is compiled as a call to the method that it overrides.</summary>
    private static IEnumerable<MethodBase> Callable(Type type) =>
    [
        .. type.GetConstructors(Declared),
        .. type.GetMethods(Declared).Where(method => method.GetBaseDefinition() == method),
    ];

    /// <summary>The methods of other assemblies that a compiled program names, as its context binds them.</summary>
    private static List<MethodBase> Calls(Assembly program, string path)
    {
        using var file = new PEReader(File.OpenRead(path));
        MetadataReader metadata = file.GetMetadataReader();

        // Members of generic types are named through a type specification, and the release has none.
        return
        [
            .. metadata.MemberReferences
                .Where(handle => metadata.GetMemberReference(handle).Parent.Kind == HandleKind.TypeReference)
                .Select(handle => program.ManifestModule.ResolveMember(MetadataTokens.GetToken(handle)))
                .OfType<MethodBase>(),
        ];
    }
}
