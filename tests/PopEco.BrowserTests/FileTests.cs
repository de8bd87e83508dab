using System.Text.RegularExpressions;

namespace PopEco.BrowserTests;

/// <summary>Files that are dropped, come second, or need a word on how to read them.</summary>
public class FileTests(Browser browser)
{
    private static readonly string Weather = Repository.Example("daily-temperatures-simulated.csv");

    [Fact]
    public async Task A_file_dropped_anywhere_becomes_the_table()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");

        await tab.DropAsync(Repository.Example("apple-red-mites.csv"), tab.Page.Locator(".waiting"));

        await Expect(tab.Answer).ToContainTextAsync("172 individuals in 150 units");
    }

    [Fact]
    public async Task An_ambiguous_number_leads_to_the_setting_that_decides_it()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");
        await tab.PasteAsync("count\tplant\n1,001\ta\n1,002\tb\n1,003\tc\n");

        await tab.Button("Go to “Decimal”").ClickAsync();
        await Expect(tab.Field("decimal")).ToBeFocusedAsync();
        await tab.Field("decimal").SelectOptionAsync("point");

        await Expect(tab.Answer).ToContainTextAsync(new Regex("3,?006 individuals"));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_second_file_chosen_or_dropped_at_its_field_is_used_beside_the_table(bool isDropped)
    {
        await using var tab = await browser.OpenAsync("life/stages");
        await tab.UploadAsync(Repository.Example("butterfly-census-simulated.csv"));
        await Expect(tab.Field("stages")).ToBeVisibleAsync();
        await tab.Field("durations").FillAsync("43.4,37.5,29.7,28.1,35.5,61");
        await tab.Field("t0").FillAsync("9");
        await Expect(tab.ProblemBeside("weather")).ToContainTextAsync("needs");

        await (isDropped
            ? tab.DropAsync(Weather, tab.Page.Locator(".field .drop"))
            : tab.Field("weather").SetInputFilesAsync(Weather));

        await Expect(tab.Page.Locator("[aria-busy=false] .report pre")).ToContainTextAsync(
            "butterfly-census-simulated.csv --durations 43.4,37.5,29.7,28.1,35.5,61 --weather daily-temperatures");
    }
}
