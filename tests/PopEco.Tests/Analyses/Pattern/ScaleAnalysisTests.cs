namespace PopEco.Tests.Analyses.Pattern;

public class ScaleAnalysisTests
{
    private const string Gappy = "x,count\n1,\n2,3\n3,1\n4,2\n5,4\n";

    [Fact]
    public void The_redwoods_agree_with_vegan_and_spatstat()
    {
        var result = Popeco.Result("pattern scale --example");

        Near.All(
            [2.97831835, 2.36911687, 2.33527234, 1.5230037, 1.35378107, 0.95610788, 1.01322052, 0.9846642, 1],
            result.Numbers("curve", "morisita"),
            1e-8);
        Near.Equal(5.424532063, result.Test("randomness", "statistic"));
        Near.Within(1.20148, result.Numbers("curve", "random_upper")[4], 0.062);
        Assert.Equal(("aggregated", 0.03125), (result.Finding("pattern"), result.Estimate("peak_area")));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Cells_read_as_a_map_come_out_uniform_with_a_warning()
    {
        var cells = string.Concat(Enumerable.Range(0, 64).Select(cell => $"{cell % 8},{cell / 8}\n"));

        var result = Popeco.Result("pattern scale -", "x,y\n" + cells);

        Assert.Equal("uniform", result.Finding("pattern"));
        Assert.Equal(["bounds-guessed", "looks-like-grid", "undefined-ratio"], result.Warnings);
    }

    [Theory]
    [InlineData("", new[] { 10.0, 3 })]
    [InlineData("--empty-as-zero", new[] { 10.0, 6, 6 })]
    public void An_uncounted_cell_keeps_its_place_and_spoils_its_blocks(string options, double[] totals)
    {
        var result = Popeco.Result($"pattern scale - {options}", Gappy);

        Near.All(totals, result.Numbers("curve", "total"), 0);
        Assert.Contains("incomplete-blocks", result.Warnings);
    }

    [Fact]
    public void A_p_that_can_only_reach_alpha_finds_nothing_and_is_flagged()
    {
        var result = Popeco.Result("pattern scale --example --resamples 19");

        Assert.Equal((0.05, "random"), (result.Test("randomness"), result.Finding("pattern")));
        Assert.Equal(["few-resamples"], result.Warnings);
    }

    [Theory]
    [InlineData("x,count\n1,2\n2,2\n3,2\n4.5,2\n", "", 1, "row 5")]
    [InlineData("x,count\n1,2\n2,2\n3,2\n2,2\n", "", 1, "twice")]
    [InlineData("x,count\n1,2\n2,2\n3,2\n", "", 1, "4 cells")]
    [InlineData("x,count\n1,1\n2,1\n3,1\n4,1\n", "", 1, "5 individuals")]
    [InlineData("x,count\n0,2\n1e-12,2\n3,2\n4,2\n", "", 1, "apart")]
    [InlineData(Gappy, "--halvings 2", 2, "--halvings")]
    public void A_faulty_grid_is_refused(string table, string options, int status, string word) =>
        Popeco.Run($"pattern scale - {options}", table).Refused(status, word);
}
