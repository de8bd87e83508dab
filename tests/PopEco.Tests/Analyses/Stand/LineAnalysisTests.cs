namespace PopEco.Tests.Analyses.Stand;

public class LineAnalysisTests
{
    private const string Rising = "x,y\n1,1.1\n2,3.9\n4,17\n8,60\n16,270\n";

    [Theory]
    [InlineData("", "x,y\n2,9\n3,3\n5,20\n8,2.5\n13,14\n21,8\n", "weak-relation open-interval")]
    [InlineData("--slope -2", Rising, "opposite-sign")]
    [InlineData("--at 20", Rising, "extrapolation")]
    [InlineData("", "x,y\n1,3\n2,12\n4,48\n", "perfect-fit")]
    [InlineData("", "x,y\n1,1\n2,2\n4,8\n8,64\n16,1000\n32,33000\n", "curved")]
    public void Allometry_warns(string options, string table, string codes) =>
        Assert.Equal(codes.Split(' '), Popeco.Result($"stand allometry - {options}", table).Warnings);

    [Theory]
    [InlineData("--slope 1", "steeper")]
    [InlineData("--slope 2", "consistent")]
    [InlineData("--slope 3", "shallower")]
    [InlineData("--slope -2", null)]
    public void The_finding_follows_the_test(string options, string? finding) =>
        Assert.Equal(finding, Popeco.Result($"stand allometry - {options}", Rising).Finding("slope"));

    [Fact]
    public void Without_any_correlation_only_least_squares_has_a_slope()
    {
        var slopes = Popeco.Result("stand allometry -", "x,y\n1,1\n1,10\n10,1\n10,10\n").Numbers("lines", "slope");

        Assert.Equal([null, null], [slopes[0], slopes[2]]);
        Near.Within(0, slopes[1], 1e-12);
    }

    [Fact]
    public void Groups_of_different_slope_are_pointed_out()
    {
        var table = "g,x,y\na,1,1\na,2,2.1\na,4,3.9\na,8,8.1\nb,1,1\nb,2,4.2\nb,4,15\nb,8,66\n";

        Assert.Contains("slopes-differ", Popeco.Result("stand allometry - --compare g", table).Warnings);
        Popeco.Run("stand allometry - --compare g", table + "c,1,1\n").Refused(1, "group \"c\"");
    }

    [Theory]
    [InlineData("100,10.6\n200,4.9\n400,2.55\n800,1.26\n", "yield-unrelated")]
    [InlineData("100,10\n200,5\n400,2.5\n", "yield-unrelated")]
    [InlineData("100,10\n150,5.4\n200,3.6\n", "narrow-range")]
    [InlineData("100,10\n150,5.4\n200,3.6\n", "few-above-boundary")]
    [InlineData("100,10\n150,5.4\n200,3.6\n", "open-interval")]
    [InlineData("100,1\n200,2.1\n400,3.9\n", "opposite-sign")]
    [InlineData("100,1\n200,2.1\n400,3.9\n", "boundary-not-falling")]
    public void The_thinning_line_warns(string rows, string code) =>
        Assert.Contains(code, Popeco.Result("stand thinning-line -", "density,size\n" + rows).Warnings);

    [Fact]
    public void A_size_column_wins_over_a_yield_column_unless_the_yield_is_named()
    {
        const string Table = "density,size,yield\n1,64,1\n4,8,1\n16,1,1\n";

        Near.Equal(1.5, Popeco.Result("stand thinning-line -", Table).Estimate("alpha"));
        Near.Equal(1, Popeco.Result("stand thinning-line - --yield yield", Table).Estimate("alpha"));
    }

    [Theory]
    [InlineData("allometry - --slope 0", Rising, 2, "--slope")]
    [InlineData("allometry -", "x,y\n1,2\n2,3\n", 1, "3 rows")]
    [InlineData("allometry -", "x,y\n1,2\n2,2\n3,2\n", 1, "y is the same")]
    [InlineData("allometry -", "x,y\n1,2\n2,0\n3,2\n", 1, "row 3")]
    [InlineData("thinning-line - --density x --size y --yield y", Rising, 2, "--yield")]
    [InlineData("thinning-line -", "density,size\n5,1\n5,2\n5,3\n", 1, "density is the same")]
    public void Refusals_name_what_is_at_fault(string command, string table, int status, string word) =>
        Popeco.Run($"stand {command}", table).Refused(status, word);
}
