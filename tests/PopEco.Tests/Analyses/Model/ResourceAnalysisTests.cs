namespace PopEco.Tests.Analyses.Model;

public class ResourceAnalysisTests
{
    [Fact]
    public void The_example_matches_integrals_in_R()
    {
        var result = Popeco.Result("model resource --example");

        Near.Equal(0.8390312074, result.Estimate("variance_ratio"), 1e-4);
        Near.Equal(0.7673180227, result.Estimate("variance_ratio_delta"));
        Assert.Equal("stabilises", result.Finding("discontinuity"));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("--dense 3 --sparse 0.5", "destabilises", "dense-more-variable")]
    [InlineData("--dense 0 --sparse 5,1", "stabilises", "beyond-limit", "approximation-fails")]
    [InlineData("--b 1 --mean 10 --dense 3", "no-difference", "no-threshold", "no-limit")]
    [InlineData("--b 1000 --mean 1 --variance 1e-6 --dense 0", null, "ratio-undefined")]
    public void Each_verdict_comes_with_its_warnings(string options, string? verdict, params string[] warnings)
    {
        var result = Popeco.Result($"model resource --example {options}");

        Assert.Equal(verdict, result.Finding("discontinuity"));
        Assert.All(warnings, code => Assert.Contains(code, result.Warnings));
    }

    [Fact]
    public void Without_a_threshold_the_mean_must_be_given() =>
        Popeco.Run("model resource --a 0.2 --b 1 --c 50 --dense 1 --sparse 6 --variance 2").Refused(2, "--mean");

    [Fact]
    public void A_variance_that_overflows_is_a_wrong_command() =>
        Popeco.Run("model resource --example --mean 1e40 --sparse 1,10").Refused(2, "overflows");
}
