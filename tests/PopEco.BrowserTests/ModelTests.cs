namespace PopEco.BrowserTests;

/// <summary>What a teacher does with an analysis that takes only values.</summary>
public class ModelTests(Browser browser)
{
    [Fact]
    public async Task A_slider_turns_cycles_stable_as_k_falls_below_1_as_in_May_1978()
    {
        await using var tab = await browser.OpenAsync("model/parasitoid");
        var figure = tab.Page.Locator("figure svg").First;
        await tab.Slider("k").PressAsync("End");
        await Expect(tab.Field("k")).ToHaveValueAsync("5");
        await Expect(tab.Answer).ToContainTextAsync("No");
        var cycles = await figure.InnerHTMLAsync();

        await tab.Slider("k").PressAsync("Home");

        await Expect(tab.Field("k")).ToHaveValueAsync("0.05");
        await Expect(tab.Answer).ToContainTextAsync("Yes: the two settle");
        Assert.NotEqual(cycles, await figure.InnerHTMLAsync());
        await Expect(figure).ToBeInViewportAsync(new() { Ratio = 0.99f });
    }

    [Fact]
    public async Task A_value_that_starts_empty_has_a_slider_too()
    {
        await using var tab = await browser.OpenAsync("model/parasitoid");

        await tab.Slider("capacity").PressAsync("End");

        await Expect(tab.Page.Locator("[aria-busy=false] .report pre")).ToContainTextAsync("--capacity 1000");
    }

    [Fact]
    public async Task Changing_the_model_changes_the_fields_and_changing_back_loses_nothing()
    {
        await using var tab = await browser.OpenAsync("model/competition");
        await Expect(tab.Answer).ToContainTextAsync("coexist");
        await Expect(tab.Field("rival-a")).ToBeHiddenAsync();

        await tab.Field("model").SelectOptionAsync("patch");
        await Expect(tab.ProblemBeside("a")).ToContainTextAsync("is needed");
        await Expect(tab.Field("alpha")).ToBeHiddenAsync();
        await Expect(tab.Page.Locator(".set-aside")).ToContainTextAsync("Alpha");
        await tab.Field("a").FillAsync("0.1");
        await tab.Field("model").SelectOptionAsync("lotka-volterra");

        // (200 - 0.5 × 150) / (1 - 0.5 × 0.4) = 156.25
        await Expect(tab.Answer).ToContainTextAsync("settle at 156 ");
    }
}
