using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using PopEco.Analyses.Running;

namespace PopEco.Workbench;

/// <summary>An option as the form holds it. One that takes a file has the upload in place of a text.</summary>
internal sealed record FormValue(string Name, string Text = "", FileReference? File = null);

/// <summary>What the page asks about: an analysis, a table and the values of the form.</summary>
internal sealed record Job(IReadOnlyList<FormValue> Values, string? Analysis = null, FileReference? File = null)
{
    public Analysis? FindAnalysis() => Analysis is null ? null : Catalog.Find(Analysis);

    /// <summary>The values of these options; the others are passed over.</summary>
    public List<(Option Option, string Text)> ValuesOf(IEnumerable<Option> options) =>
    [
        .. options.SelectMany(
            option => Values.Where(value => value.Name == option.Name),
            (option, value) => (option, value.File is null ? value.Text : NameOf(value.File))),
    ];

    /// <exception cref="CommandException">The analysis or an option is unknown.</exception>
    public Request ToRequest(Uploads uploads)
    {
        var analysis = FindAnalysis() ?? throw new CommandException($"There is no analysis \"{Analysis}\".");
        var unknown = Values.Select(value => value.Name).Except(analysis.AllOptions.Select(option => option.Name));
        if (unknown.FirstOrDefault() is { } name)
        {
            throw new CommandException($"{analysis.Name} has no option --{name}.");
        }

        var files = Values.Select(value => value.File).Prepend(File).OfType<FileReference>().ToList();
        byte[] Open(string wanted) => uploads.Content(
            files.Find(file => NameOf(file) == wanted)
                ?? throw new InputException($"Give the file {wanted} by choosing it on the page."));

        return new Request(analysis, ValuesOf(analysis.AllOptions), Open) { File = File?.Name };
    }

    /// <summary>A run finds its files by name, so a second file must not share the table's.</summary>
    private string NameOf(FileReference file) =>
        file.Name == File?.Name && file.Id != File.Id ? "second-" + file.Name : file.Name;
}
