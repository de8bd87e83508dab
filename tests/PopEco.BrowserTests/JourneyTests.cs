using System.Text;

namespace PopEco.BrowserTests;

/// <summary>What someone who has read no manual does with their own sheet.</summary>
public class JourneyTests(Browser browser)
{
    private const string Counts = "plant\tlarvae\na\t0\nb\t1\nc\t2\nd\t9\n";

    [Fact]
    public async Task A_search_by_author_leads_to_the_example_in_one_click()
    {
        await using var tab = await browser.OpenAsync();

        await tab.Page.GetByLabel("Search for a method").FillAsync("deevey");
        await Expect(tab.Page.Locator(".topic li")).ToHaveCountAsync(1);
        await tab.Link("Try the example").ClickAsync();

        await Expect(tab.Answer).ToContainTextAsync("0.83 years");
        await Expect(tab.Page.Locator("figure svg").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_Shift_JIS_file_shows_its_labels_and_what_was_detected()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");

        await tab.UploadAsync(Repository.TestData("saved/shift-jis-title-total.csv"));
        await Expect(tab.Page.Locator(".preview")).ToContainTextAsync("Shift_JIS");
        await Expect(tab.ProblemBeside("count")).ToContainTextAsync("not clear which column");
        await tab.Field("count").SelectOptionAsync("幼虫数");

        await Expect(tab.Answer).ToContainTextAsync("40 individuals in 12 units");
        await Expect(tab.Page.Locator("figure").First).ToContainTextAsync("幼虫数");
    }

    [Fact]
    public async Task The_header_row_can_be_changed()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");
        await tab.PasteAsync("count\n5\n0\n1\n2\n9\n");
        await Expect(tab.Answer).ToContainTextAsync("in 5 units");

        await tab.Page.GetByText("How the file is read").ClickAsync();
        await tab.Field("header-row").FillAsync("2");

        await Expect(tab.Answer).ToContainTextAsync("in 4 units");
    }

    [Fact]
    public async Task Pasted_cells_suggest_the_analyses_that_fit_and_fill_in_their_columns()
    {
        await using var tab = await browser.OpenAsync();

        await tab.PasteAsync("age\tcount\n0\t382\n1\t142\n2\t34\n3\t2\n");
        await tab.Page.Locator(".fitting").GetByText("At what ages do they die").ClickAsync();
        await Expect(tab.Field("age").Locator("option:checked")).ToContainTextAsync("age (found");
        await Expect(tab.ProblemBeside("from")).ToContainTextAsync("is needed");
        await tab.Field("from").SelectOptionAsync("standing");
        await tab.Field("births").FillAsync("1680");

        await Expect(tab.Answer).ToContainTextAsync("at birth is 0.83");
    }

    [Fact]
    public async Task A_faulty_cell_is_marked_until_it_is_corrected()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");

        await tab.PasteAsync(Counts.Replace("\t2", "\t2?"));
        await Expect(tab.Page.Locator(".marked")).ToContainTextAsync("2?");
        await tab.AssertAccessibleAsync();
        await tab.PasteAsync(Counts);

        await Expect(tab.Answer).ToContainTextAsync("Iδ = 2.2");
        await Expect(tab.Page.Locator(".marked")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_value_out_of_range_is_named_beside_its_field_until_it_is_corrected()
    {
        await using var tab = await browser.OpenAsync("life/table/example");

        await tab.Field("radix").FillAsync("-5");
        await Expect(tab.ProblemBeside("radix")).ToContainTextAsync("above 0");
        await Expect(tab.Page.Locator(".answer")).ToHaveCountAsync(0);
        await tab.Field("radix").FillAsync("100");

        await Expect(tab.Answer).ToBeVisibleAsync();
        await Expect(tab.ProblemBeside("radix")).ToBeEmptyAsync();
    }

    [Fact]
    public async Task Several_columns_are_ticked_as_a_run()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");
        await tab.UploadAsync(Repository.TestData("saved/column-per-plant.csv"));

        await tab.Field("count").SelectOptionAsync(new SelectOptionValue { Label = "Several columns …" });
        await tab.Page.GetByLabel("p1", new() { Exact = true }).CheckAsync();
        await tab.Page.GetByLabel("p4", new() { Exact = true })
            .ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });

        await Expect(tab.Answer).ToContainTextAsync("40 individuals in 12 units");
    }

    [Fact]
    public async Task The_report_workbook_figure_table_and_command_can_be_taken_away()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");
        await tab.PasteAsync("site\tmy <b>larvae\nA\t0\nA\t1\nA\t2\nA\t9\n");
        await tab.Field("count").SelectOptionAsync("my <b>larvae");
        await Expect(tab.Page.Locator("[aria-busy=false] .report pre")).ToContainTextAsync("--count");

        Assert.Contains("my &lt;b&gt;larvae", Encoding.UTF8.GetString(await tab.DownloadAsync("Download the report")));
        Assert.StartsWith("PK", Encoding.Latin1.GetString(await tab.DownloadAsync("Excel workbook")));
        Assert.Contains("<svg", Encoding.UTF8.GetString(await tab.DownloadAsync("SVG of Figure 1")));
        Assert.StartsWith("\u0089PNG", Encoding.Latin1.GetString(await tab.DownloadAsync("PNG of Figure 2")));
        Assert.StartsWith("count\tobserved\texpected\n0\t1\t0.19914827", (await tab.CopyAsync(
            "Copy for Excel: frequencies", "table")).ReplaceLineEndings("\n"));
        Assert.Matches("^popeco pattern indices pasted.txt --count ['\"]my <b>larvae['\"]$", await tab.CopyAsync(
            "Copy the command", "command"));
    }

    [Fact]
    public async Task A_field_sheet_is_printed_without_the_rest_of_the_report()
    {
        await using var tab = await browser.OpenAsync("sampling/sequential/example");
        await tab.Page.EvaluateAsync("() => { window.print = () => {}; }");

        await tab.Button("Print the field sheet").ClickAsync();
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print });

        await Expect(tab.Page.Locator(".sheet table").First).ToBeVisibleAsync();
        await Expect(tab.Answer).ToBeHiddenAsync();
    }

    [Fact]
    public async Task Reload_back_and_a_look_at_the_example_lose_no_input()
    {
        await using var tab = await browser.OpenAsync("life/table");
        await tab.PasteAsync("age\tcount\n0\t3\n1\t1\n");
        await tab.Field("from").SelectOptionAsync("deaths");
        await Expect(tab.Answer).ToContainTextAsync("at birth is 0.75");

        await tab.Page.ReloadAsync();
        await Expect(tab.Answer).ToContainTextAsync("at birth is 0.75");
        await tab.Link("Try the example").ClickAsync();
        await Expect(tab.Answer).ToContainTextAsync("0.83 years");
        await tab.Page.GoBackAsync();

        await Expect(tab.Answer).ToContainTextAsync("at birth is 0.75");
        await Expect(tab.Field("from")).ToHaveValueAsync("deaths");
    }

    [Fact]
    public async Task A_table_given_to_an_example_does_not_inherit_its_options()
    {
        await using var tab = await browser.OpenAsync("life/table/example");
        await Expect(tab.Answer).ToContainTextAsync("0.83 years");

        await tab.UploadAsync(Repository.Example("hare-laboratory-deaths.csv"));

        await Expect(tab.ProblemBeside("from")).ToContainTextAsync("is needed");
        await Expect(tab.Field("litters")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task Long_work_shows_progress_and_cancelling_it_does_not_disturb_the_next()
    {
        await using var tab = await browser.OpenAsync("pattern/indices");
        await tab.PasteAsync("count\tfrequency\n0\t9000000000\n1\t200000\n");

        await Expect(tab.Page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await tab.Button("Cancel").ClickAsync();
        await Expect(tab.Page.Locator(".waiting")).ToContainTextAsync("Cancelled");
        await tab.PasteAsync(Counts);

        await Expect(tab.Answer).ToContainTextAsync("Iδ = 2.2");
    }

    [Fact]
    public async Task The_keyboard_alone_gets_from_the_search_to_a_report()
    {
        await using var tab = await browser.OpenAsync();
        await Expect(tab.Page.Locator("#search")).ToBeVisibleAsync();

        foreach (var key in (string[])["Tab", "Tab", .. "deevey".Select(
            letter => $"{letter}"), "Tab", "Tab", "Tab", "Tab", "Enter"])
        {
            await tab.Page.Keyboard.PressAsync(key);
        }

        await Expect(tab.Answer).ToContainTextAsync("0.83 years");
        await Expect(tab.Page.Locator("h1").First).ToBeFocusedAsync();
    }

    [Theory]
    [InlineData("", 1366)]
    [InlineData("", 768)]
    [InlineData("life/ages/example", 1366)]
    [InlineData("life/stages/example", 768)]
    [InlineData("model/parasitoid", 1366)]
    [InlineData("model/competition", 768)]
    public async Task A_view_passes_axe_and_fits_the_width(string view, int width)
    {
        await using var tab = await browser.OpenAsync(view, width);
        await Expect(view.Length == 0 ? tab.Page.Locator(".topic").First : tab.Answer).ToBeVisibleAsync();

        await tab.AssertAccessibleAsync();
        Assert.True(await tab.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
    }
}
