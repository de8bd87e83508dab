namespace PopEco.Tests.Analyses.Life;

public class LifeTableAnalysisTests
{
    private const string Tally = "one-row-per-age";

    [Fact]
    public void The_field_sheet_of_560_hares_gives_table_3_with_its_assumptions()
    {
        var result = Popeco.Result(
            "life table examples/hare-ages.csv --from standing --litters 3 --litter-size 2 --radix 1000");

        Near.All([1000, 227, 85, 20, 1], result.Numbers("life", "lx"), absolute: 0.5);
        Assert.Contains("0.83 years", result.Answer);
        Assert.Equal("type-2", result.Finding("survivorship"));
        Assert.Equal(["stationary-assumed", "births-assumed"], result.Warnings);
    }

    [Theory]
    [InlineData("2+")]
    [InlineData(">=2")]
    [InlineData("≥2")]
    [InlineData("2以上")]
    public void An_open_class_is_never_read_as_a_plain_age(string open)
    {
        var result = Popeco.Result("life table - --from deaths", $"age,count\n0,50\n1,20\n{open},30\n");

        Assert.Equal(["open-last-class", "open-ended"], result.Warnings);
        Assert.Null(result.Estimate("life_expectancy"));
        Near.Equal(0.3, result.Estimate("total_survival"));
    }

    [Fact]
    public void A_plus_on_every_age_is_the_fisheries_way_of_writing_plain_ages()
    {
        var result = Popeco.Result("life table - --from deaths", "age,count\n0+,50\n1+,20\n2+,30\n");

        Near.Equal(1.3, result.Estimate("life_expectancy"));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void Stages_have_killing_powers_and_no_time()
    {
        var result = Popeco.Result("life table - --from survivors", "stage,count\negg,45.5\nlarva,4.55\npupa,0.455\n");

        Assert.Equal(["egg", "larva", "pupa"], result.Texts("life", "stage"));
        Near.Equal(2, result.Estimate("total_k"));
        Assert.Equal(["not-counts"], result.Warnings);
    }

    [Fact]
    public void A_standing_class_0_is_not_called_birth() =>
        Assert.StartsWith(
            "Life expectancy at age 0", Popeco.Result("life table examples/hare-ages.csv --from standing").Answer);

    [Fact]
    public void Classes_of_twelve_months_are_not_called_years()
    {
        var result = Popeco.Result(
            "life table - --from standing --width 12 --litter-size 6", "age,count\n0,50\n12,20\n24,5\n");

        Near.Equal(12 * (0.5 + 75 / 225.0), result.Estimate("life_expectancy"));
        Assert.DoesNotContain("years", result.Answer);
        Assert.Contains("12 units of age", result.Warning("births-assumed"));
    }

    [Fact]
    public void The_stages_of_two_plots_are_not_run_together() =>
        Popeco.Run("life table - --from survivors", "stage,count\negg,100\nlarva,50\negg,40\nlarva,10\n")
            .Refused(1, "row 4");

    [Theory]
    [InlineData("age,hares\n0,50\n1,20\n")]
    [InlineData("site,age,hares\nA,0,50\nA,1,20\nB,0,40\nB,1,10\n")]
    [InlineData("year,age,hares\n2020,0,50\n2020,1,20\n2021,0,40\n2021,1,10\n")]
    public void A_tally_read_as_single_animals_is_pointed_out(string file) =>
        Assert.Contains("If \"hares\" holds", Popeco.Result("life table - --from deaths", file).Warning(Tally));

    [Theory]
    [InlineData("tag,age,weight\na,0,50\nb,1,20\nc,0,40\nd,1,10\n")]
    [InlineData("sex,age,weight\nf,0,50\nf,0,20\nm,0,40\nm,1,10\n")]
    public void Measured_animals_are_not_taken_for_a_tally(string file) =>
        Assert.DoesNotContain(Tally, Popeco.Result("life table - --from deaths", file).Warnings);

    [Theory]
    [InlineData("life table examples/hare-ages.csv", 2, "--from")]
    [InlineData("life table examples/hare-ages.csv --from deaths --births 9", 2, "--births")]
    [InlineData("life table examples/hare-ages.csv --from standing --litters 3", 2, "--litter-size")]
    [InlineData("life table examples/hare-ages.csv --from standing --births 300", 1, "382")]
    [InlineData("life table examples/hare-ages.csv --from survivors", 1, "row 6")]
    public void Refusals_name_what_is_at_fault(string command, int status, string word) =>
        Popeco.Run(command).Refused(status, word);
}
