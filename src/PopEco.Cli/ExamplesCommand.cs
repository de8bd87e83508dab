using PopEco.Analyses;
using PopEco.Reports;
using PopEco.Reports.Layout;

namespace PopEco.Cli;

internal sealed class ExamplesCommand : Utility
{
    public override string Name => "examples";

    public override string Operand => "FOLDER";

    public override string Purpose => "Write out the example files, to use as templates";

    protected override void Run(string operand, ParsedWords parsed, Terminal terminal)
    {
        try
        {
            Directory.CreateDirectory(operand);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new OutputException($"The folder \"{operand}\" cannot be made: {error.Message} Choose another.");
        }

        // A file that is there already may be a template that the user has filled in.
        var isThere = ExampleFiles.Names.ToLookup(name => Path.Exists(Path.Combine(operand, name)));
        foreach (var name in isThere[false])
        {
            using var file = new StagedFile(
                Path.Combine(operand, name), stream => stream.Write(ExampleFiles.Read(name)));
            file.Commit();
        }

        var kept = isThere[true].Any()
            ? $" Already there, and left as they are: {Show.List(isThere[true], most: 5)}."
            : "";
        terminal.Print(new Paragraph(
            $"Wrote {Show.Count(isThere[false].Count(), "file")} to {operand}. The README.md among the examples says "
            + $"what each is.{kept}"));
    }
}
