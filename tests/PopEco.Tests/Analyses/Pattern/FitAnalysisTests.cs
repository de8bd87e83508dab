namespace PopEco.Tests.Analyses.Pattern;

public class FitAnalysisTests
{
    [Fact]
    public void A_best_mixture_offers_the_next_best_law_for_sampling()
    {
        var result = Popeco.Result("pattern fit --example");

        Assert.Equal("mixed-poisson", result.Finding("best_model"));
        Assert.Equal(["fit-is-not-mechanism", "no-clear-best"], result.Warnings);
        Assert.Equal(
            ["--iwao 0,1", "--k 1.025", "--iwao 0.8647,1", "--iwao 0.7971,1"],
            result.Texts("sampling_options", "options"));
        Assert.Contains("popeco sampling precision --k 1.025", Popeco.Run("pattern fit --example").Succeeded());
    }

    [Fact]
    public void The_highest_of_many_peaks_is_the_one_that_R_finds()
    {
        var result = Popeco.Result("pattern fit data/egg-batches-simulated.csv");

        Near.Equal(19.28281414, result.Estimate("neyman_size"), 1e-5);
        Near.Equal(19.25507525, result.Estimate("thomas_size"), 1e-5);
    }

    [Theory]
    [InlineData("3,5\n4,5\n", "poisson-limit", "too-few-classes")]
    [InlineData("3,100\n4,100\n", "poor-fit")]
    [InlineData("0,9\n1,5\n2,3\n4,1\n", "open-interval")]
    [InlineData("900,4\n2000000000,4\n", "counts-too-large")]
    public void Weak_data_are_warned_of(string rows, params string[] codes) =>
        Assert.Subset(
            Popeco.Result("pattern fit -", $"count,frequency\n{rows}").Warnings.ToHashSet(),
            codes.ToHashSet<string?>());

    [Theory]
    [InlineData("count\n1\n2\n3\n4\n")]
    [InlineData("count\n1\n0\n0\n0\n0\n")]
    public void Too_few_units_or_individuals_are_refused(string table) =>
        Popeco.Run("pattern fit -", table).Refused(1, "5 units and 2 individuals");
}
