namespace PopEco.Tests.Analyses.Community;

public class DiversityAnalysisTests
{
    [Fact]
    public void The_first_plot_of_Barro_Colorado_agrees_with_vegan_and_the_formulas_in_R()
    {
        (string Column, double Value)[] expected =
        [
            ("simpson", 0.0231903164), ("simpson_lower", 0.02008568098), ("morisita_beta_upper", 49.78671129),
            ("fisher_alpha", 35.67297346), ("fisher_alpha_lower", 27.54466629), ("fisher_alpha_upper", 45.71895048),
            ("chao1", 117.4736842), ("chao1_upper", 152.0819371), ("shannon", 4.018411662),
            ("shannon_corrected", 4.166712807), ("shannon_corrected_lower", 4.03583824),
            ("rarefied", 84.33991859), ("rarefied_upper", 92.40033937), ("coverage", 0.9308035714),
        ];

        var result = Popeco.Result("community diversity examples/bci-trees-by-plot.csv");

        Assert.All(expected, item => Near.Equal(item.Value, result.Numbers("sites", item.Column)[0], 1e-5));
        Assert.Equal(340, result.Estimate("rarefied_to"));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData("", "0,0,0", "empty-site")]
    [InlineData("", "1,0,0", "too-few-individuals")]
    [InlineData("--rarefy 20", "9,5,1", "too-few-individuals")]
    [InlineData("", "1,1,1", "all-singletons")]
    [InlineData("", "2,1,1", "low-coverage")]
    [InlineData("", "20,5,2", "no-singletons")]
    [InlineData("", "5,1,0", "small-rarefy")]
    public void A_warning_names_its_site(string options, string counts, string code) => Assert.Contains(
        "site odd",
        Popeco.Result($"community diversity - {options}", $"site,a,b,c\nrich,60,30,1\nodd,{counts}\n").Warning(code));

    [Fact]
    public void One_fraction_takes_the_indices_of_counts_from_every_site()
    {
        var result = Popeco.Result("community diversity -", "site,a,b\nwhole,4,4\ncover,0.5,1.5\n");

        Assert.Equal(["not-counts"], result.Warnings);
        Assert.Equal([null, null], result.Numbers("sites", "simpson"));
        Near.All([0.5, 0.625], result.Numbers("sites", "dominance"), 1e-12);
    }

    [Fact]
    public void Sites_without_species_labels_are_not_pooled()
    {
        const string Table = "site,count\na,5\na,1\nb,7\nb,1\n";

        var result = Popeco.Result("community diversity -", Table);

        Assert.Equal(["not-pooled"], result.Warnings);
        Assert.Null(result.Estimate("richness"));
        Popeco.Run("community distribution -", Table).Refused(1, "--species", "--by");
        Popeco.Run("community similarity -", Table).Refused(1, "--species");
    }

    [Fact]
    public void A_site_of_one_species_says_why_it_has_no_evenness()
    {
        var result = Popeco.Result("community diversity -", "site,ant,bee\nwood,10,0\nfield,5,1\n");

        Assert.Null(result.Numbers("sites", "evenness")[0]);
        Assert.Contains("site wood", result.Warning("one-species"));
    }
}
