using PopEco.Analyses;
using PopEco.Workbench;

namespace PopEco.Tests.Workbench;

public class UnusedOptionsTests
{
    public static TheoryData<string> Names => [.. Catalog.Analyses.Select(analysis => analysis.Name)];

    [Theory]
    [InlineData("0.5")]
    [InlineData("half typed")]
    public void Choosing_a_model_rules_out_the_parameters_of_the_other_whether_given_or_not(string alpha)
    {
        var unused = UnusedOptions.Of(new Job([new("model", "patch"), new("alpha", alpha)], "model competition"));

        Assert.Equal(["alpha", "beta", "capacity", "duration", "r", "steps"], unused.Order());
    }

    [Fact]
    public void A_clash_of_two_options_is_left_for_the_user_to_settle() =>
        Assert.Empty(UnusedOptions.Of(new Job([new("k", "1"), new("cv2", "2")], "model parasitoid")));

    [Theory]
    [MemberData(nameof(Names))]
    public void Nothing_that_an_example_needs_is_hidden_on_an_empty_form_or_on_its_own(string name)
    {
        var example = AnalysisView.Of(Catalog.Analyses.Single(analysis => analysis.Name == name)).Example;
        var needed = example.Values.Select(value => value.Name);

        Assert.Empty(UnusedOptions.Of(new Job([.. example.Values], name, example.File)).Intersect(needed));
        Assert.Empty(UnusedOptions.Of(new Job([], name, example.File)).Intersect(needed));
    }
}
