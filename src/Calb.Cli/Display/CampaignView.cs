using Calb.Campaigns;
using Calb.Campaigns.Running;

namespace Calb.Cli.Display;

/// <summary>Shows a running campaign on the terminal.</summary>
internal sealed class CampaignView(Output output) : IWatcher
{
    public CancellationToken Cancellation => output.Terminal.Cancellation;

    /// <summary>This is not in <see cref="ExitCode"/>, which every command loads.</summary>
    public static int CodeOf(Ending ending) => ending switch
    {
        Ending.Complete => ExitCode.Done,
        Ending.Incomplete => ExitCode.NoAnswer,
        Ending.BadInput => ExitCode.BadInput,
        _ => ExitCode.Fault,
    };

    public void Notes(IEnumerable<string> notes) => output.Notes(notes);

    public void Unfinished(string advice) => output.Terminal.Note(advice);

    public void Fail(string error) => output.Terminal.Fail(error);

    public void Refuse(InputException refusal) => output.Terminal.Refuse(refusal);

    public IMeter Progress() => new Meter(output.Progress(), output.Terminal.ShowsProgress);

    /// <summary>Were the progress line a meter itself, every solve would load the campaigns' assembly.</summary>
    private sealed class Meter(ProgressLine line, bool isWatched) : IMeter
    {
        public bool IsWatched => isWatched;

        public void Report(int done, int total) => line.Report(done, total);

        public void Dispose() => line.Dispose();
    }
}
