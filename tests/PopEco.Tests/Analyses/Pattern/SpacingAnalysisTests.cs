namespace PopEco.Tests.Analyses.Pattern;

public class SpacingAnalysisTests
{
    private const string Table = "point,sector,distance\na,N,1\na,S,2\nb,N,3\n";
    private const string Map = "x,y\n0,0\n0,1\n1,0\n1,1\n1,1\n";

    [Fact]
    public void The_Japanese_pines_agree_with_spatstat()
    {
        var result = Popeco.Result("pattern spacing --example");

        Near.Equal(1.007507243, result.Estimate("clark_evans"));
        Near.Equal(0.1073357999, result.Test("clark_evans", "statistic"));
        Near.Equal(0.9871401645, result.Test("clark_evans_uncorrected", "statistic"));
        Near.Equal(0.8675277684, result.Test("randomness"));
        Near.Equal(1.546263679, result.Estimate("ratio_random_upper"));
        Near.All([5.7 / 8, 3 * 5.7 / 8], result.Numbers("distances", "x").Take(2), 1e-12);
        Assert.Contains("no departure from random detected", result.Answer);
    }

    [Fact]
    public void The_redwoods_with_vacant_sectors_agree_with_periodic_distances_in_spatstat()
    {
        var result = Popeco.Result(
            "pattern spacing examples/redwood-seedling-map.csv --bounds 0,1,-1,0 --sectors 7 --order 3 --lattice 3");

        Assert.Equal(("aggregated", "angle-order"), (result.Finding("pattern"), result.Finding("method")));
        Near.Equal(451.6572915, result.Test("randomness", "statistic"));
        Assert.Equal(9, result.Estimate("vacant"));
        Assert.Equal(["vacant-sectors"], result.Warnings);
    }

    [Fact]
    public void A_table_lists_its_vacant_sectors_too()
    {
        var result = Popeco.Result("pattern spacing - --density 100", Table);

        Near.Equal(100 * Math.PI * (14 + 9) + 2, result.Test("randomness", "statistic"));
        Assert.Equal([1, 2, 3, null], result.Numbers("distances", "distance"));
        Assert.Equal(["radius-assumed", "vacant-sectors", "check-units"], result.Warnings);
    }

    [Fact]
    public void Even_spacing_in_half_of_the_plot_is_reported_with_its_gap()
    {
        var trees = string.Concat(Enumerable.Range(0, 200).Select(tree => $"{tree % 10 + 0.5},{tree / 10 + 0.5}\n"));

        var result = Popeco.Result("pattern spacing - --bounds 0,20,0,20", "x,y\n" + trees);

        Assert.Equal("uniform", result.Finding("pattern"));
        Assert.Contains("suggest gaps", result.Answer);
    }

    [Fact]
    public void A_doubtful_map_is_flagged() => Assert.Equal(
        ["bounds-guessed", "duplicate-points", "looks-like-grid", "few-individuals"],
        Popeco.Result("pattern spacing -", Map).Warnings);

    [Theory]
    [InlineData(Table, "", 2, "--density")]
    [InlineData(Table, "--density 1 --lattice 3", 2, "--lattice")]
    [InlineData(Map, "--density 1", 2, "--density")]
    [InlineData(Map, "--bounds 0,1,1,0", 2, "--bounds")]
    [InlineData(Map, "--bounds 0,1,0,0.5", 1, "row 3")]
    [InlineData(Map, "--lattice 1000 --sectors 2", 1, "million")]
    [InlineData("x,y\n0,0\n1,1\n", "", 1, "at least 5")]
    [InlineData("x,y\n0,0\n1,0\n2,0\n3,0\n4,0\n", "", 1, "--bounds")]
    public void What_does_not_suit_the_layout_is_refused(string table, string options, int status, string word) =>
        Popeco.Run($"pattern spacing - {options}", table).Refused(status, word);
}
