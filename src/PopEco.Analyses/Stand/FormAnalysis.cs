using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

internal sealed class FormAnalysis : Analysis
{
    public override string Name => "stand form";

    public override string Question =>
        "Does a creeping plant shade more ground by spreading or by thickening?";

    public override string Guidance =>
        "The plant is Yamamura's purslane, Portulaca oleracea, in cm and g, unless options say otherwise. A file of "
        + "leaves counted in grid cells gives your own plant's p and cover rate. p = 0 is pure spreading, and a large "
        + "p pure thickening. Logarithms are to base 10.";

    public override IReadOnlyList<string> Keywords =>
    [
        "Yamamura", "growth form", "ground cover", "Portulaca", "purslane", "leaf area index", "Taylor's power law",
        "weed",
    ];

    public override IReadOnlyList<TableForm> Forms =>
        [new("a row for each grid cell in which a plant has leaves", FormOptions.Plant, FormOptions.Leaves)];

    public override bool IsFileOptional => true;

    public override IReadOnlyList<Option> Options => FormOptions.All;

    public override IReadOnlyList<TableSpec> Tables => FormTables.All;

    public override IReadOnlyList<ChartSpec> Charts => FormCharts.All;

    public override Example Example => new("purslane-cells-simulated.csv");

    public override IReadOnlyList<string> References => [Sources.Yamamura];

    public override void Check(Arguments arguments) => arguments.AtMostOneOf(FormOptions.P, FormOptions.TaylorB);

    public override void Run(Input input, ResultBuilder result)
    {
        var cells = input.HasFile ? ReadCells(input.Rows) : [];
        var survey = input.HasFile ? LeafSurvey.Of(cells, input.Get(FormOptions.Cell), input.Level) : null;
        var settings = FormOptions.Settings(input);
        var form = PlantForm.Of(FormOptions.Traits(input, survey), settings);

        new FormReport(form, settings, survey, input).AddTo(result);
        FormTables.Add(result, form, survey);
        new FormCharts(form, settings).AddTo(result, survey, cells);
        result.WarnIf(
            survey is { CoverRate.Value: null } && Array.Exists(cells, cell => cell.Cover is not null),
            "cells-full",
            "The measured cells are all but fully shaded, so they give no cover rate. Check the unit of "
            + $"{FormOptions.Cover}.");
    }

    private static LeafCell[] ReadCells(Rows all)
    {
        var complete = all.Complete(FormOptions.Plant, FormOptions.Leaves);
        var counts = complete.Numbers(FormOptions.Leaves);
        var rows = complete.Where(position => counts[position] > 0);
        var (plants, leaves) = (rows.Labels(FormOptions.Plant), rows.Numbers(FormOptions.Leaves));
        var cover = rows.Has(FormOptions.Cover) ? rows.NumbersWithGaps(FormOptions.Cover) : null;
        return [.. plants.Select((plant, i) => new LeafCell(plant, leaves[i], cover?[i]))];
    }
}
