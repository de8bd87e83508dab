namespace PopEco.Tests.Analyses.Growth;

public class ReproductionAnalysisTests
{
    [Fact]
    public void Two_species_match_the_deviance_minimised_in_R()
    {
        var result = Popeco.Result("growth reproduction data/grain-beetles-simulated.csv");

        Near.Equal(1.01096582, result.Estimate("b", "lower"), 1e-4);
        Near.Equal(0.6639623588, result.Estimate("rival_b", "upper"), 1e-4);
        Near.Equal(786.0376544, result.Estimate("x_max", "upper"), 1e-3);
        Near.Equal(113.611216, result.Estimate("x_thr", "lower"), 1e-3);
        Near.Equal(4.946048483, result.Test("contest", "statistic"), 1e-4);
        Near.All([5, 4, 4, 3], result.Numbers("models", "parameters"), 0);
        Assert.Equal("helps", result.Finding("rival_aggregation"));
    }

    [Fact]
    public void The_printed_surface_of_equation_6_4_is_listed_at_three_rival_densities()
    {
        var result = Popeco.Result(
            "growth reproduction --a 0.0836 --b 1.124 --c 47.76 --rival-a 0.0753 --rival-b 0.611 --densities 32");

        Near.All([0, 1 / 0.0753, 4 / 0.0753], result.Numbers("curve", "rival"), 1e-9);
        Assert.Null(result.Numbers("curve", "rival_effect")[0]);
        Assert.Null(result.Estimate("rival_thr"));
        Assert.Equal(["no-threshold"], result.Warnings);
        Near.Equal(149.7686079, result.Estimate("x_thr"));
        Near.Equal(365.9714397, result.Estimate("equilibrium"));
    }

    [Theory]
    [InlineData("1,5\n2,10\n4,20\n8,40\n16,80", "not-identified", "no-peak", "perfect-fit")]
    [InlineData("1,9\n2,19\n4,29\n8,47\n16,57", "type-uncertain", "peak-outside-data", "open-interval")]
    public void Weak_data_are_pointed_out(string rows, params string[] warnings)
    {
        var result = Popeco.Result("growth reproduction -", $"density,offspring\n{rows}\n");

        Assert.All(warnings, code => Assert.Contains(code, result.Warnings));
        Assert.Null(result.Estimate("x_max", "upper"));
    }

    [Theory]
    [InlineData("data/grain-beetles-simulated.csv --error binomial", 1, "row 2")]
    [InlineData("data/grain-beetles-simulated.csv --where rival=0", 1, "densities of the rival")]
    [InlineData("data/grain-beetles-simulated.csv --a 1", 2, "--a")]
    [InlineData("--a 1 --b 2", 2, "--c")]
    [InlineData("--a 1 --b 2 --c 3 --rival-a 1", 2, "--rival-b")]
    [InlineData("", 2, "file")]
    public void Refusals_name_what_is_at_fault(string options, int status, string word) =>
        Popeco.Run($"growth reproduction {options}").Refused(status, word);
}
