using PopEco.Methods.Stand;

namespace PopEco.Analyses.Stand;

/// <summary>The tables of <see cref="FormAnalysis"/>.</summary>
internal static class FormTables
{
    private static readonly TableSpec Optimum = new("optimum", "The forms compared");
    private static readonly TableSpec Growth = new("growth", "The growth of each form", TableUse.Detail);
    private static readonly TableSpec Calibration = new(
        "calibration", "The model plant's leaves in 121 cells", TableUse.Detail);
    private static readonly TableSpec Plants = new("plants", "The surveyed plants", TableUse.Detail);

    public static TableSpec[] All => [Optimum, Growth, Calibration, Plants];

    public static void Add(ResultBuilder result, PlantForm form, LeafSurvey? survey)
    {
        double?[] shown = [0, 0.5, 1, 2, 3, 5, 10, 20, form.Traits.P, form.BestByWeight?.P, form.BestByTime?.P];
        var all = TrialColumns(result.Table(Optimum, form.Trials));
        TrialColumns(all.ForPeople(form.Trials.Where(trial => shown.Contains(trial.P)).ToList()))
            .Footnote(
                "All but the last column are at the given weight. LAI: leaf area over the area of the plant's disc. "
                + "--format csv lists every p tried.");

        result.Table(Growth, form.Growth)
            .Number("p", "p", state => state.P)
            .Number("width", "Width", state => state.Width)
            .Number("leaves", "Leaves", state => state.Leaves)
            .Number("weight", "Weight", state => state.Weight)
            .Number("cover", "Cover", state => state.Cover)
            .Number("lai", "LAI", state => state.LeafAreaIndex)
            .Number("time", "Time", state => state.Time);
        CountColumns(result.Table(Calibration, form.Calibration), counts => counts);
        if (survey is not null)
        {
            var plants = result.Table(Plants, survey.Plants)
                .Text("plant", "Plant", plant => plant.Plant)
                .Number("cells", "Cells", plant => plant.Cells)
                .Number("leaves", "Leaves", plant => plant.Leaves);
            CountColumns(plants, plant => plant.Counts);
        }
    }

    private static TableBuilder<FormTrial> TrialColumns(TableBuilder<FormTrial> table) => table
        .Number("p", "p", trial => trial.P, decimals: 2)
        .Number("taylor_b", "Taylor's b", trial => trial.TaylorB, decimals: 2)
        .Number("width", "Width", trial => trial.AtWeight?.Width)
        .Number("leaves", "Leaves", trial => trial.AtWeight?.Leaves)
        .Number("cover", "Cover", trial => trial.AtWeight?.Cover)
        .Number("lai", "LAI", trial => trial.AtWeight?.LeafAreaIndex)
        .Number("cover_by_time", "Cover at the time", trial => trial.AtTime?.Cover);

    private static void CountColumns<T>(TableBuilder<T> table, Func<T, LeafCounts> counts) => table
        .Number("width", "Width", row => counts(row).Width)
        .Number("mean", "Mean", row => counts(row).Mean)
        .Number("variance", "Variance", row => counts(row).Variance);
}
