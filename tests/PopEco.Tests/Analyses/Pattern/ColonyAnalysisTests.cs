namespace PopEco.Tests.Analyses.Pattern;

public class ColonyAnalysisTests
{
    [Theory]
    [InlineData("--horizontal 2 --vertical 1", "undefined-index", "i_h")]
    [InlineData("--taylor-b 1.2 --kono-g 0.5", "outside-colony-model", "vertical_cv")]
    [InlineData("--horizontal 1.0001 --vertical 1.0001 --vertical-cv 1", "out-of-range", "taylor_a")]
    public void What_is_undefined_is_null_with_its_warning(string options, string warning, string key)
    {
        var result = Popeco.Result($"pattern colony {options}");

        Assert.Equal([warning], result.Warnings);
        Assert.Null(result.Estimate(key));
    }

    [Fact]
    public void The_cone_stops_at_the_last_step_that_fits_the_grid()
    {
        // The radii are 0.5, 1, 2 and 4, and a grid of 5 holds 2.
        var result = Popeco.Result("pattern colony --horizontal 4 --vertical 2 --grid 5");

        Assert.Equal([0, 1, 2], result.Numbers("cone", "step"));
        Assert.Equal(["colony-exceeds-grid"], result.Warnings);
    }

    [Theory]
    [InlineData("", "--taylor-b")]
    [InlineData("--horizontal 2", "--vertical")]
    [InlineData("--horizontal 1 --vertical 1", "nothing grows")]
    [InlineData("--vertical 2 --taylor-b 1.5", "together")]
    [InlineData("--vertical-cv 1 --taylor-b 1.5", "--vertical-cv")]
    [InlineData("--horizontal 2 --vertical 2 --kono-g 0.5", "--kono-g")]
    [InlineData("--taylor-b 2.5", "--kono-g")]
    [InlineData("--horizontal 2 --vertical 100 --steps 100", "1e300")]
    public void A_wrong_set_of_values_is_refused(string options, string word) =>
        Popeco.Run($"pattern colony {options}").Refused(2, word);
}
