using System.Runtime.InteropServices;
using Calb.Cli;
using Calb.Documents;

// Loading the JSON writer is a tenth of a small solve, and another core can do it meanwhile.
if (Environment.ProcessorCount > 1 && Array.IndexOf(args, "--json") >= 0)
    new Thread(static () => JsonOutput.Line(json => json.WriteExact("time", 1.5m))) { IsBackground = true }.UnsafeStart();

using var interrupt = new CancellationTokenSource();

// The first signal asks for the best answer so far. A second one ends the process at once.
void OnSignal(PosixSignalContext signal)
{
    signal.Cancel = !interrupt.IsCancellationRequested;
    interrupt.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, OnSignal);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, OnSignal);
return App.Run(args, Terminal.OfProcess(interrupt.Token));
