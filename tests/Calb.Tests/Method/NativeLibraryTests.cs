using Calb.Engines.OrTools;

namespace Calb.Tests.Method;

public class NativeLibraryTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_failure_to_load_names_the_runtime_that_Windows_needs(bool onWindows)
    {
        var failure = new TypeInitializationException("OrTools", new DllNotFoundException("The module could not be found."));
        string message = OrToolsLibrary.Explain(failure, onWindows);
        Assert.Contains("(The module could not be found.)", message, StringComparison.Ordinal);
        Assert.Equal(onWindows, message.Contains("Visual C++ Redistributable", StringComparison.Ordinal));
    }
}
