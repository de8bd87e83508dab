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
        var expected = JsonNode.Parse(Popeco.Run($"{name} --example --format json").Succeeded())?["results"];
        await using var tab = await browser.OpenAsync();

        await tab.Page.GetByLabel($"Try the example of {name}", new() { Exact = true }).ClickAsync();

        await Expect(tab.Answer).ToHaveTextAsync((string?)expected?[0]?["answer"] ?? "");
        await Expect(tab.Page.Locator("figure svg").First).ToBeVisibleAsync();
        var downloaded = JsonNode.Parse(await tab.DownloadAsync("JSON"))?["results"];
        Assert.Equal(expected?.ToJsonString(), downloaded?.ToJsonString());
    }
}
