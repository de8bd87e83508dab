using PopEco.Methods.Abundance;

namespace PopEco.Analyses.Abundance;

internal sealed class PassageAnalysis : Analysis
{
    private const string RateLabel = "Entries per unit time";

    private static readonly TableSpec Watches = new("watches", "The watches", TableUse.Detail);
    private static readonly ChartSpec Rates = new("rates", "The rate of entry in each watch");
    private static readonly ChartSpec Stays = new("stays", "Times spent inside the frame");

    public override string Name => "abundance passage";

    public override string Question => "What is the density of moving animals, from how many enter a frame?";

    public override string Guidance =>
        "Count every entry, returns too, and time some of the animals: how long they stay inside, or how fast they "
        + "move. The column of stays or speeds is a list of its own, and may be longer or shorter than the watches. "
        + "Keep to one unit of time and one of length.";

    public override IReadOnlyList<string> Keywords =>
        ["Morisita", "frame", "entries", "staying time", "moving animals", "ants", "encounter rate", "density"];

    public override IReadOnlyList<TableForm> Forms => [new("a row for each watch of the frame", PassageSheet.Entries)];

    public override IReadOnlyList<Option> Options =>
    [
        PassageSheet.Entries, PassageSheet.Duration, PassageSheet.Stay, PassageSheet.Speed, PassageSheet.MeanStay,
        PassageSheet.MeanSpeed, PassageSheet.Side, PassageSheet.FrameArea, PassageSheet.Perimeter, AreaOptions.Per,
    ];

    public override IReadOnlyList<TableSpec> Tables => [AbundanceOutputs.Summary, Watches];

    public override IReadOnlyList<ChartSpec> Charts => [Rates, Stays, AbundanceOutputs.Groups];

    public override Example Example =>
        new("ant-frame-entries-simulated.csv", (PassageSheet.Side, "20"), (AreaOptions.Per, "10000"));

    public override IReadOnlyList<string> References => [CountRateWarnings.Garwood, Sources.MorisitaEcology];

    public override void Check(Arguments arguments) => PassageSheet.Check(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var sheet = PassageSheet.Read(input);
        var area = PassageSheet.AreaOf(input);
        var passage = PassageDensity.Of(sheet.Watches, sheet.Stays, area, input.Level);
        var (density, unit) = (AreaOptions.Scaled(passage.Density, input), AreaOptions.Unit(input));

        result.Answer = Answer(result, passage, density, unit);
        result.Headline("density", $"Density {unit}", density);
        result.Estimate("per_frame", "Mean number inside the frame", passage.PerFrame);
        result.Headline("entry_rate", RateLabel, passage.EntryRate);
        result.Estimate("stay", "Mean stay inside", passage.Stay);
        AddWarnings(result, passage, sheet);
        AbundanceOutputs.AddSummary(result);
        result.Table(Watches, [.. sheet.Watches.Index()])
            .Exact("row", "Row", watch => sheet.Rows.RowNumber(watch.Index))
            .Exact("entries", "Entries", watch => watch.Item.Entries)
            .Exact("duration", "Duration", watch => watch.Item.Duration)
            .Number("rate", RateLabel, watch => watch.Item.Rate);

        var givesDensity = area is not null && sheet.Timing is not null;
        var (label, compared) = givesDensity ? ($"Density {unit}", density) : (RateLabel, passage.EntryRate);
        AbundanceOutputs.AddGroupChart(result, input, label, compared);
        AddCharts(result, passage, sheet);
        result.Note(
            "The number inside is the rate of entry times the mean stay, however the animals move, provided that the "
            + "frame neither draws nor repels them. Animals at rest throughout are missed."
            + (sheet.UsesSpeeds ? " Stays from speeds assume straight crossings in random directions." : ""));
        result.Methods = MethodsText(sheet, result.Level);
    }

    private static string Answer(ResultBuilder result, PassageDensity passage, Estimate density, string unit)
    {
        var entries = Show.Count(passage.Entries, "entry", "entries");
        var basis = $"from {entries} and a mean stay of {Show.Number(passage.Stay.Value)}";
        return density.Value is not null ? $"The density is {result.Describe(density, unit)}, {basis}."
            : passage.PerFrame.Value is not null
                ? $"The frame holds {result.Describe(passage.PerFrame, "animals")} on average, {basis}."
            : $"Animals entered at a rate of {result.Describe(passage.EntryRate, "per unit time")}, from {entries}. "
                + "This is an index, not a density.";
    }

    private static void AddWarnings(ResultBuilder result, PassageDensity passage, PassageSheet sheet)
    {
        result.WarnIf(
            passage.Density.Value is null,
            "relative-only",
            sheet.Stays is null
                ? "No stay or speed is known, so there is no density. The rate of entry can still compare times and "
                    + "places where the animals move alike. Add a column --stay or --speed, or a mean of either."
                : "The frame's area is not known, so there is no density. Give --side or --frame-area.");
        result.WarnIf(
            passage.TakesStayAsExact,
            "fixed-stay",
            "The mean stay is taken as exact, so the interval leaves out any error in it."
            + (sheet.Stays?.Times.Count == 1 ? " Time several animals to allow for that." : ""));
        CountRateWarnings.Add(result, "watches", passage.EntryRate, passage.HasPoissonLimits);
    }

    private static void AddCharts(ResultBuilder result, PassageDensity passage, PassageSheet sheet)
    {
        var (rate, watches) = (passage.EntryRate, sheet.Watches);
        double[] ends = [0.5, watches.Count + 0.5];
        result.Chart(Rates, () => new Chart(
            Axis.Whole("Watch"),
            Axis.FromZero($"{sheet.Rows.Header(PassageSheet.Entries)} per unit time"),
            new Band(ends.Select(end => rate.At(end))) { Ink = Ink.Grey, Label = $"{result.Level} interval" },
            new Line(ends.Points(end => end, _ => rate.Value)) { Ink = Ink.Black, Label = "Overall rate" },
            new Dots(watches.Index().Points(watch => watch.Index + 1, watch => watch.Item.Rate)))
        { Caption = "The band is for the overall rate, so single watches often fall outside it." });
        if (sheet is { Stays: { } stays, Timing: ColumnOption column })
        {
            var header = sheet.Rows.Header(column);
            result.Chart(Stays, () => new Chart(
                Axis.FromZero(sheet.UsesSpeeds ? $"Stay, worked out from {header}" : header),
                Axis.Whole("Animals") with { Minimum = 0 },
                Histogram.Marks([.. stays.Times.Select(time => (time, 1.0))], null, passage.Stay, result.Level))
            { Caption = "The line is the mean stay." });
        }
    }

    private static string MethodsText(PassageSheet sheet, string level) =>
        $"The rate of entry was the summed entries over the summed time watched. Its {level} "
        + $"{CountRateWarnings.SkewedLimits}; exact Poisson limits (Garwood 1936) were used where the watches showed "
        + "no variance."
        + (sheet.Timing is null ? "" : " The mean number in the frame was this rate times the mean stay (Morisita).")
        + (sheet.UsesSpeeds ? " A stay was the mean path across the frame, π × area / perimeter, over the speed." : "")
        + (sheet.Timing is ColumnOption
            ? " The relative errors of the rate and of the timed stays were combined in limits of the same kind."
            : "");
}
