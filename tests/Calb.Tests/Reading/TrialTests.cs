using System.Text;
using Calb.Documents;

namespace Calb.Tests.Reading;

/// <summary>Each trial of a proposal reads the file again, so a table that is slow to read gets few.</summary>
public sealed class TrialTests
{
    [Theory]
    [InlineData(4, 40)]
    [InlineData(3_000, 2)]
    public void A_very_wide_table_gets_few_trials(int columns, int expected)
    {
        string row = string.Join(',', Enumerable.Repeat("Press bearing", columns));
        ReadAttempt refused = ProblemReader.Attempt(Encoding.UTF8.GetBytes($"{row}\n{row}\n{row}"), "wide.csv");
        Assert.Null(refused.File);
        Assert.Equal(columns, Assert.Single(refused.Account.Sheets).ColumnCount);

        var log = new ReadLog("wide.csv", new ReadOptions());
        log.Account.Sheets = refused.Account.Sheets;
        int made = 0;
        var trials = new Trials(_ =>
        {
            made++;
            return refused;
        });
        trials.Try(log, Enumerable.Repeat(Proposal.DecimalPoint, 100), most: 3);

        Assert.Equal(expected, made);
    }
}
