using PopEco.Reports.Charts;

namespace PopEco.Reports.Layout;

/// <summary>
/// Puts a report in reading order: the answer, what to beware of, the numbers, and how they were made.
/// </summary>
internal sealed class ReportLayout
{
    private const int MostHeadersNamed = 6;

    private readonly Report report;
    private readonly Medium medium;
    private readonly List<Block> blocks = [];

    private ReportLayout(Report report, Medium medium) => (this.report, this.medium) = (report, medium);

    public static IReadOnlyList<Block> Of(Report report, Medium medium)
    {
        var layout = new ReportLayout(report, medium);
        layout.blocks.Add(new Heading(report.Question, 1));
        layout.blocks.Add(new Paragraph(Source(report), Emphasis.Small));
        if (report.IsGrouped)
        {
            layout.AddGroups();
        }
        else
        {
            layout.AddResult(report.Results[0], depth: 2, shared: []);
        }

        layout.AddEnding();
        return layout.blocks;
    }

    /// <summary>Names the columns at the very top, so that a wrong guess shows.</summary>
    private static string Source(Report report)
    {
        static string Headers(IReadOnlyList<string> headers) => headers.Count > MostHeadersNamed
            ? $"{headers.Count} columns, \"{headers[0]}\" to \"{headers[^1]}\""
            : Show.List(headers.Select(header => $"\"{header}\""));

        var files = report.Provenance.Inputs.Select(input => $"{input.Name}, {Show.Count(input.Rows, "row")}"
            + string.Concat(input.Roles.Select(role => $"; {role.Role}: {Headers(role.Headers)}")));
        return string.Join(" · ", [$"popeco {report.Analysis}", .. files]);
    }

    private void AddGroups()
    {
        var analysed = report.Results.Where(result => result.Answer.Length > 0).ToList();
        var shared = analysed[0].Warnings
            .Where(warning => analysed.TrueForAll(result => result.Warnings.Contains(warning)))
            .ToList();
        var compared = report.Results.Take(medium.MostGroups * 10).ToList();
        Add("Groups compared", 2, SummaryGrids.Comparison(report, compared, shared));
        if (report.Results.Count > medium.MostGroups)
        {
            blocks.Add(new Paragraph(
                $"Of {Show.Number(report.Results.Count)} groups, {compared.Count} are compared here and "
                + $"{medium.MostGroups} follow in full. For all of them add --out results.xlsx; for one, pick it with "
                + "--where.",
                Emphasis.Small));
        }

        AddAbridgedWarnings(compared.Count);
        Add("Warnings for every group", 2, shared.Count == 0 ? null : new Cautions(shared));
        foreach (var key in medium.IsPage ? report.ChartKeys : [])
        {
            if (GroupCharts.Overlay(report, key) is { } figure)
            {
                blocks.Add(new Figure(figure, key));
            }
        }

        foreach (var result in report.Results.Take(medium.MostGroups))
        {
            var labels = report.GroupColumns.Zip(result.Group, (header, label) => $"{header}: {label}");
            blocks.Add(new Heading(string.Join(", ", labels), 2));
            AddResult(result, depth: 3, shared);
        }
    }

    /// <summary>Groups beyond those listed must not keep their troubles to themselves.</summary>
    private void AddAbridgedWarnings(int listed)
    {
        var tallies = report.Results.Skip(listed)
            .SelectMany(result => result.Warnings.Select(warning => warning.Code).Distinct())
            .CountBy(code => code)
            .Select(tally => $"{tally.Key} in {Show.Number(tally.Value)}")
            .ToList();
        if (tallies.Count > 0)
        {
            blocks.Add(new Paragraph($"Warnings in the groups not listed: {Show.List(tallies)}.", Emphasis.Small));
        }
    }

    private void AddResult(Result result, int depth, List<Warning> shared)
    {
        if (result.Answer.Length > 0)
        {
            blocks.Add(new Paragraph(result.Answer, Emphasis.Answer));
        }

        // The first figure illustrates the answer, so it stands beside it.
        var figures = medium.IsPage ? Figures(result) : [];
        blocks.AddRange(figures.Take(1));
        Add("Estimates", depth, SummaryGrids.Estimates(result, report.Level));
        var warnings = result.Warnings.Where(warning => !shared.Contains(warning)).ToList();
        Add("Warnings", depth, warnings.Count == 0 ? null : new Cautions(warnings));
        Add("Tests", depth, SummaryGrids.Tests(result));
        AddTables(result, TableUse.Shown, depth);
        if (figures.Count > 1)
        {
            blocks.Add(new Heading("More figures", depth));
            blocks.AddRange(figures.Skip(1));
        }

        AddDetail(result);
        if (!report.IsGrouped)
        {
            AddNotes();
        }

        AddTables(result, TableUse.Closing, depth);
        AddNextSteps(result.NextSteps, depth);
    }

    private void AddTables(Result result, TableUse use, int depth)
    {
        foreach (var table in result.Tables.Where(table => table.Use == use && table.RowCount > 0))
        {
            blocks.Add(new Heading(table.Title, depth));
            blocks.AddRange(TableBlocks.Of(table, medium.MostRows));
        }
    }

    private List<Figure> Figures(Result result)
    {
        var group = report.Results.TakeWhile(other => !ReferenceEquals(other, result)).Count();
        return [.. result.Charts
            .Where(chart => !report.IsGrouped || !GroupCharts.CanOverlay(report, chart))
            .Select(
                chart => new Figure(new TitledChart(chart.Describe(ChartSlot.Alone), chart.Title), chart.Key, group))];
    }

    private void AddDetail(Result result)
    {
        var tables = result.Tables.Where(table => table.Use == TableUse.Detail && table.RowCount > 0).ToList();
        if (medium.IsPage)
        {
            blocks.AddRange(
                tables.Select(table => new Folded(table.Title, [.. TableBlocks.Of(table, medium.MostRows)])));
        }
        else if (tables.Count > 0 && (!report.IsGrouped || ReferenceEquals(result, report.Results[0])))
        {
            var names = Show.List(tables.Select(table => table.Key), "or");
            blocks.Add(new Paragraph($"More tables: add --format csv --table {names}.", Emphasis.Small));
        }
    }

    private void AddNextSteps(IReadOnlyList<NextStep> steps, int depth)
    {
        if (steps.Count > 0)
        {
            blocks.Add(new Heading("What next", depth));
        }

        foreach (var step in steps)
        {
            blocks.Add(new Paragraph(step.Advice));
            if (step.Command is { } command)
            {
                blocks.Add(new Code(command));
            }
        }
    }

    private void AddNotes()
    {
        var notes = report.Results.Take(medium.MostGroups).SelectMany(result => result.Notes).Distinct().ToList();
        Add("Assumptions and notes", 2, notes.Count == 0 ? null : new Bullets(notes));
    }

    private void AddForms()
    {
        var forms = report.Results.SelectMany(result => result.Tables).Where(table => table.Use == TableUse.Form);
        blocks.AddRange(forms.DistinctBy(table => table.Key).SelectMany(table => FormBlocks.Of(table, medium)));
    }

    private void AddEnding()
    {
        if (report.IsGrouped)
        {
            AddNotes();
        }

        AddForms();
        var paragraphs = report.Results.Select(result => result.Methods).Where(text => text.Length > 0).Distinct()
            .ToList();
        if (paragraphs.Count > 0)
        {
            blocks.Add(new Heading("Methods", 2));
        }

        blocks.AddRange(paragraphs.Take(3).Select(text => new Paragraph(text)));
        blocks.AddRange(report.References.Select(reference => new Paragraph(reference, Emphasis.Small)));

        var provenance = report.Provenance;
        Add("To reproduce", 2, new Code(provenance.Command));
        blocks.Add(new Paragraph($"{provenance.VersionAndSeed}.", Emphasis.Small));
        foreach (var input in provenance.Inputs)
        {
            var credit = input.Credit is null ? "" : $" {input.Credit}";
            blocks.Add(new Paragraph($"{input.Name}: {input.Layout}.{credit} SHA-256 {input.Sha256}", Emphasis.Small));
        }
    }

    private void Add(string heading, int depth, Block? block)
    {
        if (block is not null)
        {
            blocks.Add(new Heading(heading, depth));
            blocks.Add(block);
        }
    }
}
