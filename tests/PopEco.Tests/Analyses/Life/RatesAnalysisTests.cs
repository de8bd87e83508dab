namespace PopEco.Tests.Analyses.Life;

public class RatesAnalysisTests
{
    private const string Mites = "life rates examples/mite-rearing-simulated.csv --pivot end";

    [Fact]
    public void The_mites_give_the_rates_and_limits_found_in_R()
    {
        var result = Popeco.Result($"{Mites} --where host=bean --resamples 20000");

        Near.Equal(0.1654264333, result.Estimate("r"));
        Near.Equal(0.1830489262, result.Estimate("birth_rate"));
        Near.Equal(19.47816653, result.Estimate("generation_time_r"));

        // R's limits also come from 20,000 resamples; a tenth of a standard error covers the noise of both.
        Near.Within(0.1418457586, result.Estimate("r", "lower"), 0.0012);
        Near.Within(0.1870643488, result.Estimate("r", "upper"), 0.0012);
        Near.Equal(5.028533857, result.Estimate("r0", "se"), 0.03);
    }

    [Fact]
    public void Compared_groups_are_each_analysed_alone()
    {
        var compared = Popeco.Result($"{Mites} --compare host");
        var alone = Popeco.Results($"{Mites} --by host");

        var lowers = compared.Texts("groups", "quantity").Zip(compared.Numbers("groups", "lower"));
        Assert.Equal(
            alone.Select(group => group.Estimate("r", "lower")),
            lowers.Where(row => row.First == "r").Select(row => row.Second));
        Assert.Equal(
            ["r0", "r", "lambda", "generation_time", "generation_time_r"], compared.Texts("differences", "quantity"));
        Near.Equal(0.04454698216, compared.Numbers("differences", "difference")[1]);
    }

    [Theory]
    [InlineData("age,lx,mx\n1,0.5,0\n2,0.1,2.5\n", "not-increasing")]
    [InlineData("age,lx,mx\n0,1,0\n1,0.5,0\n", "no-offspring")]
    [InlineData("age,lx,mx\n0,1,0.5\n1,0.5,4\n", "births-at-age-zero")]
    [InlineData("age,lx,mx\n5,0.5,3\n6,0.5,4\n", "early-ages-interpolated")]
    [InlineData("age,lx,mx\n1,0.5,3\n", "one-age")]
    [InlineData("age,lx,mx\n0.001,1,30\n0.002,1,30\n", "overflow")]
    [InlineData("id,age,offspring\na,1,0\nb,2,9\n", "barren-resamples few-mothers")]
    public void Each_weakness_has_its_warning(string table, string codes) =>
        Assert.Equal(codes.Split(' '), Popeco.Result("life rates -", table).Warnings);

    [Fact]
    public void A_convention_without_a_root_is_an_empty_row()
    {
        var result = Popeco.Result("life rates - --pivot middle", "age,lx,mx\n0,1,4\n1,0,0\n");

        Assert.Null(result.Numbers("pivots", "r")[0]);
        Near.All([16, 4], result.Numbers("pivots", "lambda").Skip(1), 1e-12);
    }

    [Theory]
    [InlineData("age,lx,mx\n1,0.5,1\n2,0.6,1\n", "row 3")]
    [InlineData("age,lx,mx\n1,0.5,1\n1,0.4,1\n", "repeated")]
    [InlineData("age,lx,mx\n1,0.5,1\n3,0.4,1\n6,0.3,1\n", "uneven")]
    [InlineData("age,lx,mx\n1,50,1\n2,40,1\n", "age 0")]
    [InlineData("age,lx,mx\n1,0.5,-1\n2,0.4,1\n", "-1")]
    [InlineData("age,lx,mx\n0,1,0\n1,0.5,1\n2+,0.4,1\n", "open class")]
    [InlineData("age,lx,mx\n0,1,1.5\n1,0.6,2\n", "--pivot")]
    [InlineData("age,lx,mx\n0,1,0.5\n1,0.6,0\n", "--pivot")]
    [InlineData("id,age,offspring\na,1,0\na,1,9\n", "--compare")]
    public void Refusals_name_what_is_at_fault(string table, string word) =>
        Popeco.Run("life rates -", table).Refused(1, word);
}
