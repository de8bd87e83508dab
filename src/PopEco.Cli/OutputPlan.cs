using PopEco.Analyses;
using PopEco.Analyses.Declaring;
using PopEco.Analyses.Running;
using PopEco.Reports;
using PopEco.Tables;

namespace PopEco.Cli;

/// <summary>Where a report is to go. It is checked before the work starts, and keeps outputs off the inputs.</summary>
internal sealed class OutputPlan
{
    private static readonly ChoiceOption<OutputFormat> Format = new(
        "format",
        "what is printed",
        ("text", OutputFormat.Text, "the report"),
        ("json", OutputFormat.Json, "all of it, for programs"),
        ("csv", OutputFormat.Csv, "one table"),
        ("markdown", OutputFormat.Markdown, "the report, without figures"))
    { Default = "text" };

    private static readonly TextOption Out = new(
        "out",
        "FILE",
        "also write a file, as often as you like: the report as .html .xlsx .json .md .txt, a table as .csv, a chart "
        + "as .svg .png .pdf")
    { IsRepeatable = true };

    private static readonly TextOption Table = new(
        "table", "NAME", "the table for CSV; estimates and tests are tables too")
    { Otherwise = "the main one" };

    private static readonly TextOption Chart = new("chart", "NAME", "the chart for a figure")
    {
        Otherwise = "the first",
    };

    private readonly Terminal terminal;
    private readonly Output printed;
    private readonly List<(string Path, Output Output)> files;

    /// <exception cref="CommandException">A file's form, a table or a chart is unknown.</exception>
    public OutputPlan(Arguments arguments, Terminal terminal, IEnumerable<string> tables, IEnumerable<string> charts)
    {
        this.terminal = terminal;
        var choice = new Output(arguments.Get(Format))
        {
            Table = Pick(arguments, Table, [.. tables, FlatTable.EstimatesKey, FlatTable.TestsKey]),
            Chart = Pick(arguments, Chart, [.. charts]),
        };
        files = [.. arguments.All(Out).Distinct()
            .Select(path => (path, choice with { Format = FormatOf(path), IsFile = true }))];
        bool Writes(params OutputFormat[] formats) => files.Exists(file => formats.Contains(file.Output.Format));

        if (choice.Chart is not null && !Writes(OutputFormat.Svg, OutputFormat.Png, OutputFormat.Pdf))
        {
            throw new CommandException(
                $"{Chart} picks the chart for a figure. Add {Out} {choice.Chart}.svg, or .png or .pdf.");
        }

        var wantsTablePrinted = choice.Table is not null && !arguments.Has(Format) && !Writes(OutputFormat.Csv);
        printed = choice with { Format = wantsTablePrinted ? OutputFormat.Csv : choice.Format, Width = terminal.Width };
    }

    public static Option[] Options => [Format, Out, Table, Chart];

    /// <summary>
    /// Reads an input, and refuses an output that holds the same bytes. Comparing bytes and not names sees through
    /// links, letter case and a file redirected to standard input.
    /// </summary>
    public byte[] ReadInput(string name)
    {
        var content = name == Request.StandardInput
            ? FileBytes.Of(terminal.OpenInput(), "standard input")
            : FileBytes.Of(name);
        var clash = files.Select(file => file.Path).FirstOrDefault(path => Holds(path, content));
        return clash is null
            ? content
            : throw new CommandException(
                $"{Out} {clash} would overwrite the input, or a copy of it. Choose another name.");
    }

    /// <summary>Writes every file under a passing name first, so that a failure leaves none half-written.</summary>
    public void Write(Report report, ProgressLine progress)
    {
        var staged = new List<StagedFile>();
        try
        {
            foreach (var (path, output) in files)
            {
                staged.Add(new StagedFile(path, stream => output.Write(report, stream)));
                terminal.Stop.ThrowIfCancellationRequested();
            }

            progress.Dispose();
            terminal.Stop.ThrowIfCancellationRequested();
            Print(report);
            staged.ForEach(file => file.Commit());
        }
        finally
        {
            staged.ForEach(file => file.Dispose());
        }

        if (files.Count > 0)
        {
            terminal.Say($"Wrote {UserText.OneLine(Show.List(files.Select(file => file.Path)))}.");
        }
    }

    private static bool Holds(string path, byte[] content)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return file.CanSeek && content.Length > 0 && file.Length == content.Length
                && FileBytes.Of(file, path).AsSpan().SequenceEqual(content);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false; // What cannot be read is not the input.
        }
    }

    private static string? Pick(Arguments arguments, TextOption option, string[] names) => arguments.Find(option) switch
    {
        { } name when !names.Contains(name) => throw new CommandException(
            $"{option} {name}: there is no such {option.Name}.{Spelling.Suggest(name, names, "{0}")} It can be "
            + $"{Show.List(names, "or", 30)}."),
        var name => name,
    };

    private static OutputFormat FormatOf(string path)
    {
        var format = Output.FormatOf(path) ?? throw new CommandException(
            $"{Out} {path}: the ending picks the form, and must be {Show.List(Output.Extensions, "or")}.");
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        return Directory.Exists(path) ? throw new OutputException($"{Out} {path}: that is a folder. Name a file.")
            : Directory.Exists(folder) ? format
            : throw new OutputException(
                $"{Out} {path}: the folder {Path.GetDirectoryName(path)} does not exist. Create it first.");
    }

    private void Print(Report report)
    {
        try
        {
            printed.Write(report, terminal.Output);
        }
        catch (IOException error)
        {
            throw new OutputException($"Standard output cannot be written: {error.Message}");
        }

        if (printed.Format == OutputFormat.Csv)
        {
            SayWarnings(report);
        }
    }

    /// <summary>A table has no room for warnings, and they must not be lost with it. Each code is said once.</summary>
    private void SayWarnings(Report report)
    {
        var raised = report.Results.SelectMany(
            result => result.Warnings, (result, warning) => (Group: result.GroupName, Warning: warning));
        foreach (var ofCode in raised.GroupBy(item => item.Warning.Code))
        {
            var (group, warning) = ofCode.First();
            var others = ofCode.Select(item => item.Group).Distinct().Skip(1).ToList();
            var where = report.IsGrouped ? $" in {group}" : "";
            var also = others.Count > 0 ? $" Also in {Show.List(others)}." : "";
            terminal.Say(UserText.OneLine($"Warning{where}: {warning.Message}{also} [{warning.Code}]"));
        }
    }
}
