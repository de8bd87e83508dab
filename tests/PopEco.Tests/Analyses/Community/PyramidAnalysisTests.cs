namespace PopEco.Tests.Analyses.Community;

public class PyramidAnalysisTests
{
    [Fact]
    public void Masses_on_a_limit_open_their_class()
    {
        var result = Popeco.Result("community pyramid -", "mass,count\n0.001,500\n0.1,20\n1000,1\n");

        Assert.Equal([-3, -2, -1, 0, 1, 2, 3], result.Numbers("tiers", "tier"));
        Assert.Equal([500, 0, 20, 0, 0, 0, 1], result.Numbers("tiers", "count"));
        Assert.Equal(["empty-tiers"], result.Warnings);
    }

    [Fact]
    public void Named_tiers_keep_their_order_and_say_so()
    {
        var result = Popeco.Result("community pyramid -", "trophic_level,count\noak,1\ncaterpillars,40\nwasps,90\n");

        Assert.Equal(["oak", "caterpillars", "wasps"], result.Texts("tiers", "tier"));
        Assert.Equal("inverted", result.Finding("numbers"));
        Assert.Null(result.Finding("biomass"));
        Assert.Contains("oak, caterpillars", result.Warning("tier-order-assumed"));
    }

    [Fact]
    public void A_missing_mass_costs_only_the_biomass_of_its_tier_and_group()
    {
        var result = Popeco.Result(
            "community pyramid -", "group,trophic_level,mass,count\nbird,2,10,5\nbird,3,,1\nbug,1,1,900\nbug,2,2,50\n");

        Assert.Equal([900, 55, 1], result.Numbers("tiers", "count"));
        Assert.Equal([900, 150, null], result.Numbers("tiers", "biomass"));
        Assert.Equal([1000, null], result.Numbers("groups", "biomass"));
        Assert.Equal("upright", result.Finding("between_groups"));
        Assert.Equal(["missing-values"], result.Warnings);
    }

    [Fact]
    public void One_tier_has_no_shape()
    {
        var result = Popeco.Result("community pyramid -", "trophic_level,count\n2,5\n2.5,4\n");

        Assert.Equal(["one-tier"], result.Warnings);
        Assert.Null(result.Estimate("step_ratio"));
    }

    [Theory]
    [InlineData("", "mass,count\n1,-5\n2,1", "-5")]
    [InlineData("", "mass,count\n0,5\n2,1", "above 0")]
    [InlineData("", "mass,count\n1,0\n2,0", "No row")]
    [InlineData("", "species,count\nant,1\nbee,2", "--trophic-level or --mass")]
    [InlineData("--tiers size", "trophic_level,count\n1,5\n2,1", "--mass")]
    [InlineData("--tiers trophic", "mass,count\n1,5\n2,1", "--trophic-level")]
    [InlineData("--class-ratio 1.01", "mass,count\n1,5\n100,1", "200 tiers")]
    public void What_makes_no_pyramid_is_refused(string options, string table, string words) =>
        Popeco.Run($"community pyramid - {options}", table + "\n").Refused(1, words);
}
