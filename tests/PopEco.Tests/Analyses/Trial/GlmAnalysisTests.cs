namespace PopEco.Tests.Analyses.Trial;

public class GlmAnalysisTests
{
    private const string Counts = "a,y,n\np,3,10\np,5,10\nq,0,10\nq,9,10\n";

    [Fact]
    public void Numbers_per_area_match_R_glm_and_its_profile()
    {
        var result = Popeco.Result("trial glm --example --terms block+density --by season");

        Near.Equal(0.03884009272, result.Estimate("scale"), 1e-4);
        Near.Equal(14.68884479, result.Test("per_area", "statistic"), 1e-4);
        Near.Equal(2.627975304, result.Numbers("curve", "per_area_se")[0], 1e-4);
        Near.Equal(30.44100179, result.Numbers("curve", "per_area_upper")[0], 1e-4);
    }

    [Fact]
    public void A_treatment_without_insects_takes_the_scale_of_R_glm_on_the_others()
    {
        var result = Popeco.Result("trial glm data/aphid-spray-wipeout-simulated.csv --error poisson "
            + "--response aphids --exposure traps --terms block+treatment");

        Near.Equal(2.309928351, result.Estimate("scale"), 1e-4);
        Assert.Equal([3, 3], result.Numbers("deviance", "df2"));
        Assert.Equal(0, result.Numbers("means", "mean")[^1]);
        Near.Equal(0.5376221509, result.Numbers("means", "upper")[^1], 1e-4);
        Assert.Contains("rows 10, 11, 12 and 13", result.Warning("at-boundary"));
    }

    [Fact]
    public void The_pooled_share_of_bends_with_an_egg_is_the_published_one()
    {
        var result = Popeco.Result(
            "trial glm - --error binomial --terms spacing", "spacing,eggs,total\nsparse,119,149\ndense,276,346\n");

        Near.Within(0.798, result.Estimate("pooled"), 0.0005);
        Assert.Equal(["no-replication"], result.Warnings);
        Assert.Null(result.Numbers("deviance", "df2")[0]);
    }

    [Fact]
    public void A_treatment_headed_exposure_is_no_offset_and_words_are_no_density()
    {
        var result = Popeco.Result(
            "trial glm - --error poisson --terms exposure+density",
            "exposure,density,y\n1,lo,4\n1,hi,4\n2,lo,9\n2,hi,9\n");

        Near.Equal(9.0 / 4, result.Numbers("ratios", "ratio")[0]);
        Assert.Equal(["perfect-fit"], result.Warnings);
        Assert.Null(result.Numbers("ratios", "lower")[0]);
    }

    [Theory]
    [InlineData("binomial --total n", Counts, "overdispersed")]
    [InlineData("poisson", Counts + "p,4,10\n", "unbalanced")]
    [InlineData("binomial --total n", "a,y,n\np,0,1\np,1,1\nq,1,1\nq,0,1\n", "no-replication")]
    public void Each_warning_is_raised(string error, string table, string code) =>
        Assert.Contains(code, Popeco.Result($"trial glm - --response y --terms a --error {error}", table).Warnings);

    [Theory]
    [InlineData("poisson --total n", Counts, 2, "--total")]
    [InlineData("binomial --exposure n", Counts, 2, "--exposure")]
    [InlineData("poisson --scale 0", Counts, 2, "pearson")]
    [InlineData("binomial", Counts, 1, "--total")]
    [InlineData("gamma", Counts, 1, "row 4", "poisson")]
    [InlineData("poisson --density a", Counts, 1, "--density")]
    [InlineData("poisson", Counts + "q,-1,10\n", 1, "row 6", "negative")]
    [InlineData("binomial --total n", Counts + "q,11,10\n", 1, "row 6", "11")]
    [InlineData("binomial --total n", Counts + "q,0.5,10\n", 1, "row 6", "whole")]
    [InlineData("binomial --total n", Counts + "q,0,0\n", 1, "row 6", "\"n\"")]
    [InlineData("poisson", "a,y\np,0\nq,0\n", 1, "every row")]
    [InlineData("gamma", "a,y\np,1\nq,2\n", 1, "--scale")]
    public void Refusals_name_what_is_at_fault(string error, string table, int status, params string[] words) =>
        Popeco.Run($"trial glm - --response y --terms a --error {error}", table).Refused(status, words);

    [Fact]
    public void Means_that_a_wiped_out_treatment_draws_to_zero_are_kept_from_readers_but_not_from_programs()
    {
        const string Command = "trial glm - --error poisson --terms season+spray";
        const string Table = "season,spray,y\nearly,a,0\nlate,a,0\nearly,b,1\nlate,b,30\nearly,c,2\nlate,c,28\n";

        var text = Popeco.Run(Command, Table).Output;

        Assert.Contains("By spray", text);
        Assert.Contains("Those of season", text);
        Assert.Equal([0, 0, 0], Popeco.Result(Command, Table).Numbers("means", "mean").Take(3));
    }

    [Fact]
    public void Amounts_180_orders_of_magnitude_apart_do_not_converge_and_give_no_numbers()
    {
        var result = Popeco.Result(
            "trial glm - --error gamma --response y --terms x --covariates x",
            "x,y\n1,1e-90\n2,1e90\n3,1e-90\n4,1e90\n5,1\n");

        Assert.Equal(["not-converged"], result.Warnings);
        Assert.Null(result.Numbers("deviance", "p")[0]);
        Assert.Null(result.Numbers("slopes", "slope")[0]);
    }
}
