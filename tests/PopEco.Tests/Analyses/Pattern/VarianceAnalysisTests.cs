namespace PopEco.Tests.Analyses.Pattern;

public class VarianceAnalysisTests
{
    [Fact]
    public void The_Beilschmiedia_hectares_agree_with_lm_hccm_and_minpack_in_R()
    {
        var result = Popeco.Result("pattern variance --example");

        string[] keys =
            ["taylor_a", "taylor_b", "taylor_a_corrected", "iwao_beta", "iwao_d", "two_phase_break", "nelder_u"];
        Near.All(
            [2.092003, 1.440567, 3.055442, 2.220679, 0.632238, 0.230666, 1.886391],
            keys.Select(k => result.Estimate(k)),
            1e-5);
        Near.Equal(0.1070099473, result.Estimate("taylor_b", "se"));
        Near.Equal(0.1926113355, result.Estimate("iwao_d", "se"), 1e-5);
        Assert.Equal(
            ["--taylor 3.055,1.441", "--iwao 0.8061,1.909", "--iwao 0.1976,2.221"],
            result.Texts("sampling_options", "options"));
        Assert.Contains("A10 and C4", result.Warning("samples-dropped"));
    }

    [Fact]
    public void The_slopes_of_Lansing_Woods_agree_with_anova_in_R()
    {
        var result = Popeco.Result("pattern variance data/lansing-block-counts.csv");

        Near.Equal(0.7059474653, result.Test("equal_slopes", "statistic"));
        Near.Equal(0.5524908528, result.Test("equal_slopes"));
        Near.Equal(1.21561936, result.Estimate("common_b"));
        Near.All([0.980030, 1.230965, 1.240542, 1.536775], result.Numbers("slopes", "b"), 1e-6);
    }

    [Theory]
    [InlineData("sample,count\na,0\na,2\nb,1\nb,5\nc,2\nc,2\nc,11\n", "")]
    [InlineData("sample,count,frequency\na,0,1\na,2,1\nb,1,1\nb,5,1\nc,2,2\nc,11,1\n", "")]
    [InlineData("sample,x,y,z\na,0,2,\nb,1,5,\nc,2,2,11\n", "--count x..z")]
    [InlineData("mean;variance;height\n1,0;2;7\n3;8;7\n5;27;7\n", "")]
    public void Every_layout_gives_the_same_samples(string table, string options)
    {
        var result = Popeco.Result($"pattern variance - {options}", table);

        Assert.Equal([1, 3, 5], result.Numbers("samples", "mean"));
        Assert.Equal([2, 8, 27], result.Numbers("samples", "variance"));
    }

    [Theory]
    [InlineData(
        "mean,variance,units\n1,2,5\n2,5,5\n4,17,5\n", "few-samples", "few-units", "narrow-range", "no-poisson-phase")]
    [InlineData("mean,variance\n1,0.5\n2,0.7\n4,1.5\n8,2\n", "not-fitted")]
    [InlineData("mean,variance\n1,2\n2,8\n4,32\n", "undefined-index")]
    [InlineData("mean,variance\n0.1,0.1\n0.3,0.32\n1,1.1\n3,6\n10,90\n30,2400\n", "not-straight")]
    [InlineData("species,mean,variance\nx,1,2\nx,2,5\nx,4,17\ny,3,9\n", "species-dropped")]
    public void Weak_data_are_warned_of(string table, params string[] codes) =>
        Assert.Subset(Popeco.Result("pattern variance -", table).Warnings.ToHashSet(), codes.ToHashSet<string?>());

    [Fact]
    public void A_named_column_of_variances_is_never_passed_over() => Assert.Equal(
        [2, 5, 17],
        Popeco.Result("pattern variance - --variance s2", "sample,count,mean,s2\na,10,1,2\nb,10,2,5\nc,10,4,17\n")
            .Numbers("samples", "variance"));

    [Fact]
    public void A_law_that_the_plans_cannot_take_is_not_offered()
    {
        var result = Popeco.Result("pattern variance -", "mean,variance\n1,9\n2,5\n4,2\n");

        Assert.DoesNotContain("taylor", result.Texts("sampling_options", "model"));
    }

    [Theory]
    [InlineData("mean,variance\n1,2\n2,-5\n4,17\n", "-5")]
    [InlineData("mean,variance\n1,2\n2,5\n2,6\n", "3 samples")]
    [InlineData("count\n1\n2\n", "--sample")]
    [InlineData("sample,count,mean,variance\na,10,1,2\nb,10,2,5\nc,10,4,17\n", "--mean")]
    public void Refusals_name_what_is_at_fault(string table, string word) =>
        Popeco.Run("pattern variance -", table).Refused(1, word);
}
