namespace Calb.Tests.Released;

/// <summary>The other tests here pass only for as good a reason as this comparison gives.</summary>
public sealed class JsonPromiseTests
{
    private const string Released = """{"format":"calb.tradeoff/1","unit":"s","points":[{"strain":9,"end":4}]}""";

    [Theory]
    [InlineData("\"end\"", "\"finish\"", "points[].end is gone.")]
    [InlineData("4", "\"4\"", "points[].end was of the type [Number], and is of [String].")]
    [InlineData("4", "null", "points[].end was of the type [Number], and is of [].")]
    [InlineData("9", "8", "points[].strain was 9, and is 8.")]
    [InlineData("\"s\"", "\"min\"", "unit was s, and is min.")]
    public void A_lost_field_a_new_type_and_another_figure_are_breaks(string old, string changed, string message) =>
        Assert.Equal([message], JsonPromise.Breaks(Released, Released.Replace(old, changed)));

    [Theory]
    [InlineData("4", "5")]
    [InlineData("9", "9.0,\"more\":true")]
    public void Another_schedule_and_a_new_field_are_none(string old, string changed) =>
        Assert.Empty(JsonPromise.Breaks(Released, Released.Replace(old, changed)));
}
