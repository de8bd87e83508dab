using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using PopEco.Analyses.Running;

namespace PopEco.Workbench;

/// <summary>The Catalog as the page needs it to draw its lists and forms.</summary>
internal sealed record CatalogView(
    string Version, int LargestFile, IEnumerable<TopicView> Topics, IEnumerable<OptionView> Reading)
{
    public static CatalogView Of() => new(
        Runner.Version,
        Uploads.LargestFile,
        Catalog.Topics.Select(
            topic => new TopicView(topic.Name, topic.Question, topic.Analyses.Select(AnalysisView.Of))),
        CommonOptions.Reading.Select(OptionView.Of));
}

internal sealed record TopicView(string Name, string Question, IEnumerable<AnalysisView> Analyses);

internal sealed record ExampleView(string? Description, FileReference? File, IEnumerable<FormValue> Values);

internal sealed record AnalysisView(
    string Name,
    string Question,
    string Guidance,
    IReadOnlyList<string> Keywords,
    IEnumerable<string> Forms,
    bool IsFileOptional,
    IEnumerable<OptionView> Options,
    ExampleView Example)
{
    public static AnalysisView Of(Analysis analysis)
    {
        static FormValue Value((Option Option, string Text) given) =>
            new(given.Option.Name, given.Text, given.Option is FileOption ? Uploads.OfExample(given.Text) : null);

        var example = analysis.Example;
        var file = example.File is null ? null : Uploads.OfExample(example.File);
        return new AnalysisView(
            analysis.Name,
            analysis.Question,
            analysis.Guidance,
            analysis.Keywords,
            analysis.Forms.Select(form => form.Description),
            analysis.IsFileOptional,
            analysis.AllOptions.Except(CommonOptions.Reading).Select(OptionView.Of),
            new ExampleView(example.Description, file, example.Options.Select(Value)));
    }
}
