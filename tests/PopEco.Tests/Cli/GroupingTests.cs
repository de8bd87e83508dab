namespace PopEco.Tests.Cli;

public class GroupingTests
{
    private const string Fields =
        "year,field,count\n1,south,0\n1,north,5\n1,south,4\n2,north,1\n2,west,3\n2,,8\n2,south,2\n";

    [Fact]
    public void Groups_keep_their_order_and_one_that_fails_does_not_stop_the_others()
    {
        var results = Popeco.Results("pattern indices - --by field", Fields);

        Assert.Equal(["south", "north", "west"], results.Select(result => (string?)result.Node["group"]?["field"]));
        Assert.Equal([6, 6], results.Take(2).Select(result => result.Estimate("total")));
        Assert.Contains("2 sampling units", results[2].Warning("not-analysed"));
        Assert.Contains("row 7", results[0].Warning("missing-values"));
    }

    [Fact]
    public void When_no_group_can_be_analysed_the_run_fails() =>
        Popeco.Run("pattern indices - --by count", Fields).Refused(1, "No group");

    [Fact]
    public void Two_columns_make_a_group_of_each_pair_that_occurs() =>
        Assert.Equal(5, Popeco.Results("pattern indices - --by year,field", Fields).Count);

    [Theory]
    [InlineData("--where field=south", 6)]
    [InlineData("--where field=south --where year=1.0", 4)]
    [InlineData("--where field=south --where field=west", 9)]
    public void Conditions_on_one_column_widen_and_on_two_narrow(string conditions, double total) =>
        Assert.Equal(total, Popeco.Result($"pattern indices - {conditions}", Fields).Estimate("total"));

    [Fact]
    public void Text_opens_with_one_table_comparing_the_groups()
    {
        var text = Popeco.Run("pattern indices - --by field", Fields).Succeeded();

        var opening = text[..text.IndexOf("field: south", StringComparison.Ordinal)];
        Assert.All(["Groups compared", "south", "north", "not-analysed"], word => Assert.Contains(word, opening));
    }

    [Fact]
    public void Csv_is_one_table_with_the_group_columns_and_warnings_go_to_standard_error()
    {
        var outcome = Popeco.Run("life table examples/hare-sexes.csv --from deaths --by sex --format csv");

        var lines = outcome.Succeeded().TrimEnd().Split('\n');
        Assert.StartsWith("sex,age,alive,lx,", lines[0]);
        Assert.Equal(["male,0,248", "female,0,239"], lines.Where(line => line.Contains("male,0,"))
            .Select(line => string.Join(',', line.Split(',')[..3])));
        Assert.Contains("not-analysed", Popeco.Run("pattern indices - --by field --format csv", Fields).Error);
    }

    [Fact]
    public void A_column_without_values_is_named() =>
        Popeco.Run("pattern indices -", "plant,count\na,\nb,NA\n").Refused(1, "No row has a value in \"count\"");

    [Fact]
    public void A_gap_in_a_transposed_table_is_named_by_its_column() =>
        Assert.Contains("column \"b\"", Popeco.Result("pattern indices - --transpose", "plant,a,b,c\ncount,1,,5\n")
            .Warning("missing-values"));

    [Fact]
    public void An_uncertain_column_is_asked_for_and_not_guessed() =>
        Popeco.Run("pattern indices -", "eggs,larvae\n1,4\n0,2\n").Refused(1, "--count", "\"eggs\"", "\"larvae\"");

    [Theory]
    [InlineData("plant,larvae\n1,4\n2,many\n3,few\n4,none\n")]
    [InlineData("plant,larvae\n1,\n2,\n3,\n")]
    public void Row_numbers_are_not_taken_for_data_when_the_real_column_is_spoilt(string table) =>
        Popeco.Run("pattern indices -", table).Refused(1, "--count");

    [Fact]
    public void The_report_states_which_column_took_each_role() =>
        Assert.Contains("count: \"larvae\"", Popeco.Run("pattern indices -", "plant,larvae\na,1\nb,5\n").Succeeded());
}
