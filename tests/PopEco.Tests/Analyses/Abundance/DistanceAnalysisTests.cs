namespace PopEco.Tests.Analyses.Abundance;

public class DistanceAnalysisTests
{
    private const string Header = "point,sector,distance\n";

    [Fact]
    public void The_clumped_Beilschmiedia_agree_with_R()
    {
        var result = Popeco.Result("abundance distance --example --total-area 500000");

        Assert.Equal("m1", result.Finding("method"));
        Near.Equal(71.56638937, result.Estimate("density"));
        Near.Equal(95.49259575, result.Estimate("density", "upper"));
        Near.Equal(16.00442334, result.Estimate("random_density", "lower"));
        Near.Equal(9.136757841, result.Estimate("m0", "se"));
        Near.Equal(3578.319469, result.Estimate("total"));
        Near.Equal(1642.554874, result.Test("randomness", "statistic"));
        Assert.Contains("too low", result.Warning("not-random"));
    }

    [Theory]
    [InlineData(Header + "a,N,1\na,S,2\nb,N,3\nb,S,\nc,N,\nc,S,\n")]
    [InlineData(Header + "a,N,1\nb,N,3\na,S,2\nc,,\n")]
    [InlineData("point,distance\na,1\na,2\nb,3\nc,NA\n")]
    public void An_empty_distance_and_a_lacking_row_are_both_vacant(string table)
    {
        var result = Popeco.Result("abundance distance -", table);

        Near.Equal(2 * 3 / (14.0 + 3 * 9) / Math.PI, result.Estimate("random_density"));
        Assert.Equal([0, 1, 2], result.Numbers("points", "vacant"));
        Assert.Equal(["radius-assumed", "order-too-low", "vacant-sectors"], result.Warnings);
        Assert.Contains("point b sector", result.Warning("vacant-sectors"));
    }

    [Theory]
    [InlineData("distance\n1\n2\n", "", "random", "points-assumed order-too-low undefined-estimates")]
    [InlineData(Header + "a,N,0\na,S,2\nb,N,1\nb,S,2\n", "--order 3", "m2", "zero-distance")]
    [InlineData(Header + "a,N,0\nb,N,0\n", "--order 3", "random", "zero-distance")]
    [InlineData(Header + "a,N,\nb,N,\n", "--order 3 --radius 4", "random", "vacant-sectors none-found")]
    public void Thin_data_say_what_they_rule_out(string table, string options, string method, string codes)
    {
        var result = Popeco.Result($"abundance distance - {options}", table);

        Assert.Equal(method, result.Finding("method"));
        Assert.Equal(codes.Split(' '), result.Warnings);
    }

    [Theory]
    [InlineData(Header + "a,N,1\na,S,2\n", "", "at least 2")]
    [InlineData("sector,distance\nN,1\nS,2\n", "", "--point")]
    [InlineData(Header + "a,N,1\nb,N,-2\n", "", "row 3")]
    [InlineData(Header + "a,N,1\nb,N,7\n", "--radius 5", "7 is beyond --radius 5")]
    [InlineData(Header + "a,N,1\nb,N,2\na,N,\n", "", "--by")]
    [InlineData(Header + "a,N,\nb,N,\n", "", "--radius")]
    public void Faulty_tables_are_refused(string table, string options, string words) =>
        Popeco.Run($"abundance distance - {options}", table).Refused(1, words);

    [Fact]
    public void Sector_labels_that_never_repeat_are_refused() => Popeco
        .Run("abundance distance -", Header + string.Concat(Enumerable.Range(0, 1100).Select(i => $"{i},s{i},1\n")))
        .Refused(1, "same labels");
}
