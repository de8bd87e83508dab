namespace PopEco.Tests.Analyses.Pattern;

public class AssociationAnalysisTests
{
    [Fact]
    public void Two_spiders_agree_with_vegan_and_fisher_test_in_the_order_of_the_file()
    {
        var result = Popeco.Result("pattern association examples/hunting-spider-traps.csv --only PardPull,pardnigr");

        Assert.Equal(["pardnigr"], result.Texts("pairs", "species_1"));
        Near.Equal(0.808888777, result.Numbers("pairs", "c_delta")[0]);
        Near.Equal(0.5797520448, result.Numbers("pairs", "r_delta")[0]);
        Near.Equal(0.6923076923, result.Numbers("pairs", "cole")[0]);
        Near.Equal(0.001838141817, result.Numbers("pairs", "p_presence")[0]);
        Assert.Equal(["positive"], result.Texts("pairs", "association"));
        Assert.Equal(28, result.Estimate("units"));
    }

    [Fact]
    public void A_count_of_zero_records_an_empty_unit_even_without_a_species()
    {
        var result =
            Popeco.Result("pattern association -", "site,species,count\na,ant,2\na,bee,3\nb,ant,0\nc,,0\nd,bee,2\n");

        Assert.Equal(4, result.Estimate("units"));
        Assert.Equal([2], result.Numbers("pairs", "neither"));
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void An_empty_cell_drops_its_unit_only_if_its_species_is_compared()
    {
        const string Table = "site,ant,bee,fly\na,2,0,\nb,1,3,1\nc,0,2,2\nd,4,0,0\n";

        Assert.Equal(3, Popeco.Result("pattern association -", Table).Estimate("units"));
        Assert.Equal(4, Popeco.Result("pattern association - --only ant,bee", Table).Estimate("units"));
    }

    [Theory]
    [InlineData("", "a,2,1,0\nb,1,3,0\nc,0,0,0", "species-dropped")]
    [InlineData("", "a,2,1,1\nb,1,3,0\nc,0,0,0", "undefined-index")]
    [InlineData("", "a,2.5,1,1\nb,1,3,2\nc,0,0,0", "not-counts")]
    [InlineData("--resamples 118", "a,2,1,1\nb,1,3,2\nc,0,0,0", "few-resamples")]
    [InlineData("--resamples 119", "a,2,1,1\nb,1,3,2\nc,0,0,0", null)]
    public void Each_trouble_has_its_warning(string options, string rows, string? code) => Assert.Equal(
        code,
        Popeco.Result($"pattern association - {options}", $"site,ant,bee,fly\n{rows}\n").Warnings.SingleOrDefault());

    [Theory]
    [InlineData("", "a,1,2\nb,2,1", "3 sampling units")]
    [InlineData("", "a,1,0\nb,2,0\nc,0,0", "2 species")]
    [InlineData("--only ant,birch", "a,1,2\nb,2,1\nc,0,0", "birch")]
    public void Too_little_is_refused(string options, string rows, string word) =>
        Popeco.Run($"pattern association - {options}", $"site,ant,bee\n{rows}\n").Refused(1, word);
}
