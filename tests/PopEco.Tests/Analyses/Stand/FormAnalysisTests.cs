namespace PopEco.Tests.Analyses.Stand;

public class FormAnalysisTests
{
    private const string Survey = "stand form examples/purslane-cells-simulated.csv";

    [Fact]
    public void Each_tuned_default_is_named_until_it_is_replaced()
    {
        var warning = Popeco.Result("stand form --weight 10 --steps 5").Warning("tuned-defaults");
        var report = Popeco.Run("stand form --weight 10 --time 0.01 --steps 5").Succeeded();

        Assert.Contains("--time 0.05", warning);
        Assert.Contains("confirms neither", warning);
        Assert.DoesNotContain("--weight", warning);
        Assert.DoesNotContain("tuned", report);
    }

    [Fact]
    public void The_survey_agrees_with_lm_and_nls_in_R()
    {
        var result = Popeco.Result(Survey);

        Near.All([0.8287603361, 0.6848955172], [result.Estimate("p"), result.Estimate("p", "lower")], 1e-7);
        Near.Equal(2.18023303, result.Estimate("p_from_width"));
        Near.Equal(0.003629653143, result.Estimate("cover_rate"), 1e-5);
        Assert.Equal(["tuned-defaults"], result.Warnings);
    }

    [Fact]
    public void An_option_outranks_the_survey()
    {
        var result = Popeco.Result($"{Survey} --taylor-b 1.5 --leaf-area -0.4,1");

        Near.All([2, 0.8287603361], [result.Estimate("p"), result.Estimate("survey_p")], 1e-7);
    }

    [Fact]
    public void Cheap_stems_favour_spreading_and_a_plant_too_wide_is_left_empty()
    {
        var result = Popeco.Result("stand form --stem-slope 2 --weight 100000 --curves 3");

        Assert.Contains("too-wide", result.Warnings);
        Assert.Null(result.Numbers("optimum", "cover")[0]);
        Assert.Equal("horizontal", Popeco.Result("stand form --stem-slope 2 --weight 10").Finding("optimum"));
    }

    [Theory]
    [InlineData(60, false)]
    [InlineData(61, true)]
    public void A_plant_on_over_half_of_the_grid_brings_a_warning(int cells, bool warns)
    {
        var table = "plant,leaves\na,50\nb,90\nb,90\nb,90\n" + string.Concat(Enumerable.Repeat("c,400\n", cells));

        Assert.Equal(warns, Popeco.Result("stand form - --steps 3", table).Warnings.Contains("grid-filled"));
    }

    [Fact]
    public void A_plant_on_more_cells_than_the_grid_has_is_refused() =>
        Popeco.Run("stand form -", "plant,leaves\n" + string.Concat(Enumerable.Repeat("big,3\n", 122)))
            .Refused(1, "\"big\"");

    [Theory]
    [InlineData("--p 1 --taylor-b 1.5", "", 2, "together")]
    [InlineData("--weight 0.05", "", 2, "initial weight")]
    [InlineData("--leaf-weight -3,0", "", 2, "SLOPE")]
    [InlineData("-", "plant,leaves,cover\na,5,1\nb,9,\nc,0,0\n", 1, "3 plants")]
    public void Refusals_name_what_is_at_fault(string options, string table, int status, string word) =>
        Popeco.Run($"stand form {options}", table).Refused(status, word);
}
