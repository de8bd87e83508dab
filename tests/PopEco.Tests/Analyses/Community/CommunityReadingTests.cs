namespace PopEco.Tests.Analyses.Community;

public class CommunityReadingTests
{
    [Theory]
    [InlineData("", "plot,ant,bee\nwood,5,2\nfield,0,4")]
    [InlineData("", "ant,bee,plot,total\n5,2,wood,7\n0,4,field,4")]
    [InlineData("", "site,frequency,x\nwood,5,2\nfield,0,4")]
    [InlineData("", "site,species,count\nwood,ant,3\nfield,bee,4\nwood,bee,2\nwood,ant,2")]
    [InlineData("--transpose", "species,wood,field\nant,5,0\nbee,2,4")]
    [InlineData("--empty-as-zero", "site,ant,bee\nwood,5,2\nfield,,4")]
    [InlineData("--where year=1", "year,site,ant,bee\n1,wood,5,2\n1,field,0,4\n2,wood,9,9")]
    public void Every_layout_gives_the_same_community(string options, string table)
    {
        var result = Popeco.Result($"community diversity - {options}", table + "\n");

        Assert.Equal(["wood", "field"], result.Texts("sites", "site"));
        Assert.Equal([7, 4], result.Numbers("sites", "individuals"));
        Near.Equal((20.0 + 30) / 110, result.Estimate("simpson"));
        Assert.DoesNotContain("species-in-rows", result.Warnings);
    }

    [Fact]
    public void Frequencies_stand_for_that_many_species()
    {
        var result = Popeco.Result("community diversity -", "count,frequency\n1,3\n4,2\n");

        Assert.Equal(["all"], result.Texts("sites", "site"));
        Assert.Equal((5, 11), (result.Estimate("richness"), result.Estimate("individuals")));
    }

    [Fact]
    public void Sites_without_labels_keep_their_numbers_and_are_warned_of()
    {
        var result = Popeco.Result("community diversity -", "plot,ant,bee\n7,2,1\n8,,1\n9,3,3\n");

        Assert.Contains("--site plot", result.Warning("no-site-labels"));
        Assert.Contains("row 3", result.Warning("missing-values"));
        Assert.Equal(["1", "3"], result.Texts("sites", "site"));
    }

    [Fact]
    public void Species_taken_for_sites_are_warned_of() => Assert.Contains(
        "--transpose",
        Popeco.Result("community diversity -", "species,wood,field\nant,5,0\nbee,2,4\n").Warning("species-in-rows"));

    [Fact]
    public void Grouping_by_site_gives_a_result_for_each() => Assert.Equal(
        ["wood", "field"],
        Popeco.Results("community diversity - --by site", "site,ant,bee\nwood,5,2\nfield,0,4\n")
            .Select(result => result.Texts("sites", "site")[0]));

    [Theory]
    [InlineData("site,ant,bee\na,1,-47\nb,2,2", "row 2", "bee", "-47")]
    [InlineData("site,ant,bee\na,1,3\nb,2,2\nc,1,12?", "row 4", "bee", "12?")]
    [InlineData("site,ant,bee\na,1,3\na,2,2", "row 3", "site", "repeated")]
    [InlineData("site,species,abundance\na,ant,3\nb,bee,2", "row 2", "ant", "--count")]
    [InlineData("site,species,count\na,ant,3\nb,bee,-2", "row 3", "count", "-2")]
    [InlineData("site,ant,ant\na,1,3\nb,2,2", "ant", "more than one column", "rename")]
    [InlineData("site,ant,bee\na,0,0\nb,0,0", "no individuals", "count above 0", "--empty-as-zero")]
    public void A_faulty_table_is_refused_with_its_place(string table, string first, string second, string third) =>
        Popeco.Run("community diversity -", table + "\n").Refused(1, first, second, third);

    [Fact]
    public void A_year_counted_as_a_species_is_warned_of_until_an_option_takes_it()
    {
        const string Table = "site,Year,ant,bee\nwood,2020,5,2\nfield,2020,1,4\n";

        Assert.Contains("\"Year\"", Popeco.Result("community diversity -", Table).Warning("doubtful-species"));
        Assert.DoesNotContain("doubtful-species", Popeco.Result("community diversity - --by Year", Table).Warnings);
    }

    [Theory]
    [InlineData("plot,species,count\na,ant,5\na,bee,2\nb,ant,1\n")]
    [InlineData("plot,count\na,5\na,2\nb,1\n")]
    public void Plots_run_together_are_warned_of_until_they_are_named(string table)
    {
        Assert.Contains("--site plot", Popeco.Result("community diversity -", table).Warning("no-site-labels"));
        Assert.DoesNotContain("no-site-labels", Popeco.Result("community diversity - --site plot", table).Warnings);
    }
}
