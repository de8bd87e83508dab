namespace PopEco.Tests.Analyses.Abundance;

public class QuadratAnalysisTests
{
    private const string Strips = "count,length,area\n4,1,10\n2,2,10\n6,3,10\n";

    [Fact]
    public void The_Beilschmiedia_sample_agrees_with_R()
    {
        var result = Popeco.Result("abundance quadrat --example");

        Near.Equal(60.41666667, result.Estimate("density"));
        Near.Equal(9.38996765, result.Estimate("density", "se"));
        Near.Equal(2155.339665, result.Estimate("total", "lower"));
        Near.Equal(4205.670568, result.Estimate("total", "upper"));
        Assert.Equal(["density", "total", "mean_count", "sampled_fraction"], result.Texts("summary", "quantity"));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("", 0.4)]
    [InlineData("--unit-area 2", 2)]
    [InlineData("--width 4", 0.5)]
    [InlineData("--area length --per 100", 200)]
    public void An_option_beats_a_header(string options, double density) =>
        Near.Equal(density, Popeco.Result($"abundance quadrat - {options}", Strips).Estimate("density"));

    [Fact]
    public void Each_cell_of_several_count_columns_is_a_unit()
    {
        var result = Popeco.Result("abundance quadrat - --count a,b", "a,b,area\n1,,2\n3,5,4\n");

        Assert.Equal([2, 3, 3], result.Numbers("units", "row"));
        Near.Equal(0.9, result.Estimate("density"));
        Assert.Contains("row 2", result.Warning("missing-values"));
    }

    [Fact]
    public void Frequencies_weigh_the_rows() =>
        Near.Equal(0.5, Popeco.Result("abundance quadrat -", "count,frequency\n0,3\n2,1\n9,0\n").Estimate("density"));

    [Theory]
    [InlineData("0\n0", "none-found poisson-interval")]
    [InlineData("30\n30", "poisson-interval")]
    [InlineData("0\n9", "imprecise")]
    public void Thin_counts_are_flagged(string counts, string codes) =>
        Assert.Equal(codes.Split(' '), Popeco.Result("abundance quadrat -", $"count\n{counts}\n").Warnings);

    [Theory]
    [InlineData("--total-area 25", 1, "30", "25")]
    [InlineData("--unit-area 1 --area area", 2, "--unit-area", "--area")]
    [InlineData("--unit-area 1 --width 2", 2, "--unit-area", "--width")]
    [InlineData("--length length", 2, "--length", "--width")]
    public void Sizes_that_conflict_are_refused(string options, int status, string first, string second) =>
        Popeco.Run($"abundance quadrat - {options}", Strips).Refused(status, first, second);

    [Fact]
    public void Groups_share_one_sheet()
    {
        var sheet = Popeco.Run("abundance quadrat - --by site --format csv", "site,count\nA,1\nA,4\nB,0\n").Succeeded();

        Assert.Contains("site,quantity,value,se,lower,upper", sheet);
        Assert.Contains("A,density,2.5,1.5,", sheet);
        Assert.Contains("B,density,0,,0,3.68", sheet);
    }

    [Theory]
    [InlineData("--by area", "area,count\n1,3\n1,5\n2,9\n2,4\n")]
    [InlineData("", "area,count\nnorth,3\nnorth,5\nsouth,9\nsouth,4\n")]
    public void Places_headed_area_are_not_taken_for_sizes(string options, string table) =>
        Popeco.Run($"abundance quadrat - {options}".Trim(), table).Refused(1, "--unit-area", "--area");

    [Fact]
    public void Sizes_may_form_the_groups_once_they_are_named() => Near.Equal(
        13.0 / 4,
        Popeco.Result("abundance quadrat - --by area --area area", "area,count\n2,9\n2,4\n").Estimate("density"));
}
