using PopEco.Analyses.Running;
using PopEco.Reports.Layout;

namespace PopEco.Analyses;

/// <summary>An analysis's declaration as something to read: its help, and its section of the manual.</summary>
internal static class AnalysisGuide
{
    private const int ExampleLines = 5;
    private const int ExampleWidth = 90;

    public static List<Block> Of(Analysis analysis, int depth)
    {
        var file = !analysis.ReadsFile ? "" : analysis.IsFileOptional ? " [FILE]" : " FILE";
        var required = analysis.Options.Where(option => option.IsRequired)
            .Select(option => $" {option} {option.Placeholder}");
        List<Block> blocks =
        [
            new Code($"popeco {analysis.Name}{file}{string.Concat(required)} [options]"),
            new Paragraph(analysis.Guidance),
        ];
        if (analysis.ReadsFile)
        {
            blocks.Add(new Heading("The table", depth));
            blocks.Add(new Bullets([.. analysis.Forms.Select(Describe)]));
            blocks.Add(new Paragraph(
                "A column whose header is an option's name is found by itself. Name any other by its header."));
            blocks.Add(Definitions(analysis.Options.OfType<ColumnOption>()));
        }

        blocks.AddRange(Options("Values", analysis.Options.Where(option => option is not ColumnOption), depth));
        blocks.AddRange(Example(analysis, depth));
        blocks.Add(new Heading("Tables, for --table", depth));
        blocks.Add(new Definitions([.. analysis.Tables.Select(table => (table.Key, table.Title))]));
        blocks.Add(new Heading("Charts, for --chart", depth));
        blocks.Add(new Definitions([.. analysis.Charts.Select(chart => (chart.Key, chart.Title))]));
        return blocks;
    }

    /// <summary>Some options under a heading; nothing if there are none.</summary>
    public static Block[] Options(string heading, IEnumerable<Option> options, int depth) =>
        Definitions(options) is { Items.Count: > 0 } definitions ? [new Heading(heading, depth), definitions] : [];

    /// <summary>What an option means, allows and does when left out.</summary>
    public static string Describe(Option option)
    {
        var allowed = option.Allowed is { } range ? $": {range}" : "";
        var absent = option.IsRequired
            ? " [required]"
            : (option.Default ?? option.Otherwise) is { } usual ? $" [default: {usual}]" : "";
        return option.Help + allowed + absent;
    }

    private static string Describe(TableForm form) =>
        char.ToUpperInvariant(form.Description[0]) + form.Description[1..]
        + (form.Columns.Length > 0 ? $" (needs {Show.List(form.Columns.Select(column => column.Name))})." : ".");

    private static Definitions Definitions(IEnumerable<Option> options) =>
        new([.. options.Select(option => ($"{option} {option.Placeholder}".TrimEnd(), Describe(option)))]);

    private static List<Block> Example(Analysis analysis, int depth)
    {
        var example = analysis.Example;
        List<Block> blocks = [new Heading("Example", depth)];
        if (example.Description is { } description)
        {
            blocks.Add(new Paragraph(description));
        }

        if (example.File is not { } file)
        {
            return [.. blocks, new Code(CommandText.Of(analysis.Name, null, example.Options))];
        }

        var lines = ExampleFiles.Lines(file);
        var head = lines.Take(ExampleLines).Select(line => UserText.Shorten(line, ExampleWidth));
        blocks.Add(new Code(string.Join('\n', lines.Length > ExampleLines ? head.Append("…") : head)));
        blocks.Add(
            new Paragraph($"Paste this to try it. For your own table, put its name in place of --example ({file})."));
        return [.. blocks, new Code(CommandText.Of(analysis.Name, "--example", example.Options))];
    }
}
