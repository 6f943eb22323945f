using Calb.Engines;

namespace Calb.Balancing.Search;

/// <summary>Finds the states that follow from one by filling its next station, first without a cobot and then with one.</summary>
internal sealed class LoadSearch
{
    private readonly LineInstance line;
    private readonly Filling filling = new();
    private readonly Candidates candidates;
    private readonly LoadOutlook outlook;
    private readonly LoadEffort effort;
    private readonly LoadEnumerator enumerator;

    public LoadSearch(LineInstance line, Budget budget)
    {
        this.line = line;
        candidates = new Candidates(line);
        outlook = new LoadOutlook(filling, candidates);
        effort = new LoadEffort(filling, budget);
        enumerator = new LoadEnumerator(line, filling, candidates, outlook, effort);
    }

    /// <inheritdoc cref="LoadEffort.Memory"/>
    public FitMemory Memory
    {
        get => effort.Memory;
        set => effort.Memory = value;
    }

    /// <summary>The work so far, in steps, without that of the station tests.</summary>
    public long Effort { get; private set; }

    /// <summary>What a survey of the remaining tasks counts for, in steps.</summary>
    private int SurveySteps => 10 + (line.Count / 16) + (filling.RemainingCount / 4);

    /// <summary>How many tasks could go to the next station from one end.</summary>
    public int CountCandidates(Question question, LineEnd end, ReadOnlySpan<ulong> remaining, int station, int stationsLeft)
    {
        candidates.Survey(question, end, remaining, station, stationsLeft);
        candidates.List(remaining, question.Target.Cobots > 0);
        return candidates.Count;
    }

    /// <summary>Offers the stage's frontier the children of the state at this position in its layer.</summary>
    public void Expand(Stage stage, int parent, LoadLimits limits, Ranking? ranking)
    {
        filling.SetState(stage, parent, limits, ranking);
        candidates.Survey(stage.Question, stage.End, filling.Remaining, stage.Station, stage.StationsLeft);
        Effort += SurveySteps;
        if (filling.HasManualTwin)
            Fill(stage, hasCobot: false);
        if (stage.Layer.States[parent].Cobots > 0 && stage.Frontier.Complete is null)
            Fill(stage, hasCobot: true);
    }

    private void Fill(Stage stage, bool hasCobot)
    {
        filling.SetKind(hasCobot);
        if (!outlook.SetNeeds(stationsAfter: stage.StationsLeft - 1))
            return;
        bool hasAllThatAreDue = candidates.List(filling.Remaining, hasCobot);
        stage.Frontier.HasDropped |= candidates.IsTruncated;
        Effort += candidates.Count;
        if (!hasAllThatAreDue)
            return;

        long building = outlook.BuildTables();
        enumerator.Run();
        outlook.Record(building, effort.Steps);
        Effort += building + effort.Steps;
    }
}
