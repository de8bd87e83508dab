namespace PopEco.Tests.Analyses.Disease;

public class DiseaseAnalysesTests
{
    private const string Model = "--vertical 0.8 --horizontal 0.085 --patch-size 2.7 --iwao 0.11,4.07";
    private const string Surveys = "examples/rice-stripe-simulated.csv";
    private const string Header = "year,density,viruliferous,diseased\n";

    private const string FadingInPercent = Header
        + "2001,0.2,20,9\n2002,0.9,16,21\n2003,0,10.5,0\n2004,0.6,9.5,12\n2005,0.1,6.5,1\n2006,1.2,6,13\n"
        + "2007,0.3,3,2\n2008,0.5,2.5,0\n2009,0.4,0,0\n";

    [Fact]
    public void The_example_answers_with_Yamamuras_thresholds()
    {
        var result = Popeco.Result("disease threshold --example");

        Assert.Contains("above 0.204 vectors", result.Answer);
        Assert.Contains("75.4% of the area", result.Answer);
        Near.Within(0.298, result.Estimate("max_viruliferous"), 0.0005);
        Assert.Equal(6 * 41, result.Numbers("equilibria", "inverse_k").Count);
        Assert.Equal(6 * 101, result.Numbers("response", "diseased").Count);
    }

    [Theory]
    [InlineData("--vertical 0.9 --horizontal 0.1 --iwao 2,2", "always-invades", 0.0)]
    [InlineData("--vertical 0.9 --horizontal 0.1 --taylor 3,1", "always-invades", 0.0)]
    [InlineData(Model + " --resistant 1", "never-invades", null)]
    public void A_threshold_that_does_not_exist_is_explained(string options, string code, double? density)
    {
        var result = Popeco.Result($"disease threshold {options}");

        Assert.Equal([code], result.Warnings);
        Assert.Equal(density, result.Estimate("critical_density"));
    }

    [Fact]
    public void Taylors_law_has_no_critical_product_and_a_default_patch_is_pointed_out()
    {
        const string Command = "disease threshold --vertical 0.8 --horizontal 0.1 --taylor 2,2 --density 1";

        // The crowding m + 2m − 1 reaches 0.2/0.1 at m = 1.
        Near.Equal(1, Popeco.Result(Command).Estimate("critical_density"));
        Assert.DoesNotMatch("critical_product|approximate", Popeco.Run($"{Command} --format json").Succeeded());
        Assert.Contains("No --patch-size", Popeco.Run(Command).Succeeded());
    }

    [Fact]
    public void A_forecast_starts_at_the_first_full_year_and_carries_densities_over_gaps()
    {
        var result = Popeco.Result(
            $"disease forecast - {Model} --ahead 1", Header + "2004,,0.9,\n2000,5,,\n2001,1,0.1,\n2003,2,,\n");

        Assert.Equal(["given", "carried", "given", "carried", "ahead"], result.Texts("forecast", "density_source"));
        Assert.Equal([1, 1, 2, 2, 2], result.Numbers("forecast", "density"));
        Assert.Equal(["carried-forward"], result.Warnings);
        Assert.Contains("2002 and 2004", result.Warning("carried-forward"));
        Assert.True(result.Estimate("final_viruliferous") < 0.3);
        Near.Equal(Math.Sqrt((0.8 + 0.085 * 2.7) * (0.8 + 0.085 * 5.4)), result.Estimate("invasion_rate_random"));
    }

    [Fact]
    public void Without_carriers_nothing_starts() =>
        Assert.Equal(["no-infection"], Popeco.Result($"disease forecast {Model} --densities 3 --initial 0").Warnings);

    [Theory]
    [InlineData("iwao_alpha", 0.002423192371, null, null)]
    [InlineData("taylor_b", 1.559551906, null, null)]
    [InlineData("patch_size", 3.016985888, 2.702430482, 3.360650079)]
    [InlineData("vertical", 0.8218164386, 0.7191682528, 0.9266995608)]
    [InlineData("horizontal", 0.06078577121, 0.02578342841, 0.09641335968)]
    [InlineData("critical_density", 0.2114168658, 0.1403016033, 0.3114669346)]
    public void The_fit_and_its_profiles_equal_those_of_nls_in_R(string key, double value, double? lower, double? upper)
    {
        var result = Popeco.Result($"disease fit {Surveys}");

        Near.Equal(value, result.Estimate(key), 5e-4);
        if ((lower, upper) is ({ } low, { } high))
        {
            Near.Equal(low, result.Estimate(key, "lower"), 5e-4);
            Near.Equal(high, result.Estimate(key, "upper"), 5e-4);
        }
    }

    [Fact]
    public void The_command_that_ends_a_fit_gives_its_threshold()
    {
        var lines = Popeco.Run($"disease fit {Surveys}").Succeeded().Split('\n', StringSplitOptions.TrimEntries);
        var command = lines.Single(line => line.StartsWith("popeco disease threshold", StringComparison.Ordinal));

        Near.Equal(0.2114168658, Popeco.Result(command["popeco ".Length..]).Estimate("critical_density"), 2e-3);
    }

    [Fact]
    public void Gaps_are_named_and_never_paired_across()
    {
        var result = Popeco.Result($"disease fit {Surveys}");

        Assert.Contains("\"diseased\" in row", result.Warning("missing-values"));
        Assert.Equal((39, 34), (result.Estimate("disease_years"), result.Estimate("year_pairs")));
    }

    [Fact]
    public void A_fading_virus_ends_exactly_on_the_bound_as_in_R()
    {
        var result = Popeco.Result("disease fit - --percent --k 0.5", FadingInPercent);

        Assert.Equal(["uninformative-rows", "at-boundary", "few-years", "never-invades"], result.Warnings);
        Assert.Equal(0, result.Estimate("horizontal"));
        Assert.Null(result.Estimate("horizontal", "se"));
        Near.Equal(0.1255093573, result.Estimate("horizontal", "upper"), 5e-4);
        Assert.Equal(1, result.Estimate("vertical", "upper"));
        Assert.Null(result.Estimate("critical_density", "lower"));
    }

    [Fact]
    public void Years_that_are_all_alike_cannot_tell_eggs_from_plants()
    {
        var result = Popeco.Result("disease fit - --k 1", Header + "1,1,0.1,1\n2,1,0.1,1\n3,1,0.1,1\n4,1,0.1,1\n");

        Assert.Contains("not-converged", result.Warnings);
        Assert.Null(result.Estimate("vertical", "lower"));
        Assert.Equal(10_000, result.Estimate("patch_size"));
        Assert.Contains("upper limit to the patch size", result.Warning("open-interval"));
    }

    [Theory]
    [InlineData("threshold --vertical 0.8 --horizontal 0.1", "", 2, "--iwao")]
    [InlineData("threshold " + Model + " --k 1", "", 2, "--k")]
    [InlineData("threshold --vertical 0.8 --horizontal 0.1 --taylor 2,0.9", "", 2, "--taylor")]
    [InlineData("forecast " + Model, "", 2, "--densities")]
    [InlineData("forecast " + Model + " --densities 1", "", 2, "--initial")]
    [InlineData("forecast - " + Model + " --densities 1", FadingInPercent, 2, "--densities")]
    [InlineData("forecast " + Surveys + " " + Model, "", 1, "1971")]
    [InlineData("forecast - " + Model, "year,density\n1,2\n", 1, "--initial")]
    [InlineData("forecast - " + Model, "year,density\n1.5,2\n", 1, "whole")]
    [InlineData("fit - --k 1", FadingInPercent, 1, "--percent")]
    [InlineData("fit - --percent", FadingInPercent, 1, "--taylor")]
    [InlineData("fit - --percent --k 1", FadingInPercent + "2002,1,1,1\n", 1, "2002")]
    [InlineData("fit - --k 1", Header + "1,1,0.1,0.1\n2,2,0.1,0.1\n", 1, "patch size")]
    [InlineData("fit - --k 1", Header + "1,1,0.1,0.1\n3,2,0.1,0.1\n5,2,0.1,0.1\n7,2,0.1,0.1\n", 1, "pairs")]
    [InlineData("fit - --k 1", Header + "1,1,0.1,0\n2,2,0.1,0\n3,2,0.1,0\n4,2,0.1,0\n", 1, "No plant")]
    public void Refusals_name_what_is_at_fault(string command, string table, int status, string word) =>
        Popeco.Run($"disease {command}", table).Refused(status, word);
}
