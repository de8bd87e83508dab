namespace PopEco.Tests.Analyses.Pattern;

public class IncidenceAnalysisTests
{
    [Fact]
    public void The_Beilschmiedia_hectares_agree_with_lm_glm_and_minpack_in_R()
    {
        var result = Popeco.Result("pattern incidence --example --predict 0,0.45,1 --predict-units 60");

        string[] keys = ["kono_g", "glm_g", "glm_dispersion", "colony_k", "nb_iwao_d", "nb_taylor_b", "i_v2"];
        Near.All(
            [0.787238, 0.780559, 2.879344, 1.887636, 0.583513, 1.377241, 3.0707],
            keys.Select(k => result.Estimate(k)),
            1e-4);
        Near.Equal(4.113172965, result.Estimate("i_v2", "upper"));
        Near.All([0, 0.2770974, 6.4714588], result.Numbers("predictions", "lower"), 1e-6);
        Near.All([0.0509864, 2.9036879], result.Numbers("predictions", "upper").Take(2), 1e-6);
        Assert.Null(result.Numbers("predictions", "density")[2]);
        Assert.Equal(["samples-dropped", "saturated-samples", "extrapolation", "open-interval"], result.Warnings);
    }

    [Fact]
    public void Yamamuras_curves_give_his_indices_and_options_that_the_plans_take()
    {
        var results = Popeco.Results("pattern incidence data/yamamura-curves-simulated.csv --by curve");

        // His 1.719 and 2.700 come from b and g before they were rounded.
        Near.All([1.719, 2.700], [results[0].Estimate("i_h"), results[0].Estimate("i_v2")], 0.004);
        Assert.Contains("units-unknown", results[0].Warnings);
        Assert.All(results[1].Texts("sampling_options", "options"), options =>
            Assert.Equal(
                "wald-binomial", Popeco.Result($"sampling sequential --limits 1,3 {options}").Finding("plan")));
    }

    [Theory]
    [InlineData("1,0.5,2\n2,0.3,5\n4,0.6,17\n", "no-relation", "few-samples")]
    [InlineData("0.1,0.02,0.2\n0.5,0.2,1\n1,0.5,2.2\n2,0.86,4\n", "poisson-limit", "outside-colony-model")]
    public void Weak_data_are_warned_of(string rows, params string[] codes) => Assert.Subset(
        Popeco.Result(
            "pattern incidence -",
            $"mean,proportion,variance\n{rows}").Warnings.ToHashSet(), codes.ToHashSet<string?>());

    [Fact]
    public void Means_beside_proportions_are_not_taken_for_counts() =>
        Popeco.Run("pattern incidence -", "sample,mites,proportion\na,1,0.2\nb,2,0.4\nc,3,0.8\n").Refused(1, "--mean");

    [Theory]
    [InlineData("1,50\n2,60\n3,70\n", "50")]
    [InlineData("1,0.5\n0,0.6\n3,0.7\n", "row 3")]
    [InlineData("1,0.5\n2,0.6\n9,1\n", "3 samples")]
    public void Refusals_name_what_is_at_fault(string rows, string word) =>
        Popeco.Run("pattern incidence -", $"mean,proportion\n{rows}").Refused(1, word);
}
