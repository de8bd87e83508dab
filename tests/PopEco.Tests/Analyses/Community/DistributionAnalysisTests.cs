namespace PopEco.Tests.Analyses.Community;

public class DistributionAnalysisTests
{
    [Fact]
    public void Barro_Colorado_agrees_with_VGAM_and_prestondistr()
    {
        var result = Popeco.Result("community distribution examples/bci-trees-by-plot.csv");

        Near.All([-1160.449892, -1152.969886, -1152.976259], result.Numbers("models", "log_likelihood").Take(3), 0.002);
        Near.Equal(1.730318774, result.Estimate("sigma", "lower"), 0.002);
        Near.Equal(0.2631827368, result.Estimate("k", "upper"), 0.002);
        Near.Equal(2.753801544, result.Estimate("preston_width"), 0.002);
        Near.Equal(0.9731596259, result.Estimate("ratio"));
        Near.Equal(23.76644172, result.Test("log_series", "statistic"), 0.002);
        Assert.Equal("lognormal", result.Finding("best"));
        Assert.Equal("Faramea.occidentalis", result.Texts("ranks", "species")[0]);
        Assert.Equal(["sites-pooled", "no-clear-best"], result.Warnings);
    }

    [Fact]
    public void A_species_listed_twice_counts_once_in_its_genus()
    {
        var result = Popeco.Result(
            "community distribution - --genus genus", "genus,species\nA,a1\nB,b1\nB,b2\nB,b2\nC,c1\nD,d1\nE,e1\n");

        Assert.Equal("genera", result.Finding("unit"));
        Assert.Equal([2, 1, 1, 1, 1], result.Numbers("ranks", "count"));
        Assert.Equal("B", result.Texts("ranks", "species")[0]);
    }

    [Theory]
    [InlineData("1,3\n2,2\n9,1", "few-species")]
    [InlineData("1,3\n2,2\n9,1", "too-few-classes")]
    [InlineData("1,50\n2,3\n900,1", "at-boundary")]
    [InlineData("1,50\n2,3\n90000,1", "no-mode")]
    [InlineData("20,10\n21,10\n22,10", "open-interval")]
    [InlineData("1,100\n8,5\n60,100\n500,5", "poor-fit")]
    public void Each_trouble_has_its_warning(string rows, string code) =>
        Assert.Contains(code, Popeco.Result("community distribution -", $"count,frequency\n{rows}\n").Warnings);

    [Fact]
    public void A_first_draw_that_cannot_be_fitted_still_gives_the_simulation()
    {
        var result = Popeco.Result("community distribution --points 6 --link-distance 2");

        Assert.Equal(["not-fitted"], result.Warnings);
        Assert.Null(result.Finding("best"));
        Assert.Equal([0, 0, 0, 0, 0, 1], result.Numbers("simulation", "mean"));
    }

    [Theory]
    [InlineData("1,2\n3,2", "at least 5")]
    [InlineData("3,9", "same count")]
    [InlineData("1,5\n2.5,2", "whole")]
    public void Counts_that_no_law_suits_are_refused(string rows, string words) =>
        Popeco.Run("community distribution -", $"count,frequency\n{rows}\n").Refused(1, words);

    [Theory]
    [InlineData("", "--points")]
    [InlineData("--points 50", "--link-distance")]
    [InlineData("- --points 50 --link-distance 1", "no file")]
    [InlineData("- --x east", "--link-distance")]
    [InlineData("- --genus genus --link-distance 1", "together")]
    public void Sources_cannot_be_mixed(string options, string words) =>
        Popeco.Run($"community distribution {options}").Refused(2, words);

    [Theory]
    [InlineData("x,y\n0.5,1\n2,3\n", "--link-distance")]
    [InlineData("genus,species\nAcer,rubrum\nAcer,negundo\n", "--genus genus")]
    public void A_map_or_a_list_of_genera_is_told_its_option(string table, string option) =>
        Popeco.Run("community distribution -", table).Refused(1, option);
}
