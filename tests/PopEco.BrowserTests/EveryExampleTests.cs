using System.Text.Json.Nodes;
using PopEco.Analyses;

namespace PopEco.BrowserTests;

public class EveryExampleTests(Browser browser)
{
    public static TheoryData<string> Names => [.. Catalog.Analyses.Select(analysis => analysis.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task The_page_gives_the_numbers_of_the_command_line(string name)
    {
        await using var tab = await browser.OpenAsync($"{name.Replace(' ', '/')}/example");

        // The page works its report out meanwhile.
        var expected = JsonNode.Parse(Popeco.Run($"{name} --example --format json").Succeeded())?["results"];

        await Expect(tab.Answer).ToHaveTextAsync((string?)expected?[0]?["answer"] ?? "");
        await Expect(tab.Page.Locator("figure svg").First).ToBeVisibleAsync();
        var downloaded = JsonNode.Parse(await tab.DownloadAsync("JSON"))?["results"];
        Assert.Equal(expected?.ToJsonString(), downloaded?.ToJsonString());
    }
}
