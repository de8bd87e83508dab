using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

internal sealed class ThresholdAnalysis : Analysis
{
    private static readonly NumberOption Density = new(
        "density", "your vectors per sampling unit, to be judged", ValueRange.NonNegative);

    private static readonly NumberListOption Means = new(
        "means", "the vectors per patch of the tables and curves", ValueRange.NonNegative)
    { Default = "1,2,4,8,16,24", IsRare = true };

    public override string Name => "disease threshold";

    public override string Question =>
        "How many vectors does the virus need to invade, and what share of resistant crop keeps it out?";

    public override string Guidance =>
        "Give the two probabilities of transmission, the patch size and one variance law; disease fit estimates them "
        + "from surveys. Add --density to learn whether the virus persists in your fields, where it settles, and how "
        + "much of the area must be resistant. Densities are per the sampling unit in which the patch size is given.";

    public override IReadOnlyList<string> Keywords =>
        ["Yamamura", "rice stripe virus", "planthopper", "invasion", "critical density", "resistance", "epidemiology"];

    public override IReadOnlyList<Option> Options => [.. DiseaseOptions.All, Density, Means];

    public override IReadOnlyList<TableSpec> Tables => ThresholdTables.All;

    public override IReadOnlyList<ChartSpec> Charts => ThresholdCharts.All;

    public override Example Example => new(null, [.. DiseaseOptions.RiceStripe, (Density, "0.86")])
    {
        About = "Yamamura's estimates for rice stripe virus, at the mean of 0.86 small brown planthoppers per 25 "
            + "plants in the west of his study area.",
    };

    public override IReadOnlyList<string> References => [Sources.Yamamura];

    public override void Check(Arguments arguments) => DiseaseOptions.Read(arguments);

    public override void Run(Input input, ResultBuilder result)
    {
        var threshold = DiseaseThreshold.Of(DiseaseOptions.Read(input));
        var state = input.Find(Density) is { } density ? threshold.AtDensity(density) : null;
        var tables = new ThresholdTables(threshold, input.Get(Means));

        result.Answer = state is null ? Invasion(threshold) : $"{Invasion(threshold)} {Fate(state)}";
        AddThreshold(result, threshold);
        if (state is not null)
        {
            AddState(result, threshold, state);
        }

        tables.AddTo(result);
        new ThresholdCharts(threshold, tables, state).AddTo(result);
        DiseaseOptions.WarnOfThreshold(result, threshold.CriticalDensity);
        result.Note("Mean crowding is the number of other vectors with which the average vector shares its patch.");
        DiseaseOptions.AddNotes(result, input);
        result.Methods = "The condition for invasion and the equilibria were computed from "
            + $"{DiseaseOptions.Describe(threshold.Model)}.";
    }

    private static string Invasion(DiseaseThreshold threshold) => threshold.CriticalDensity switch
    {
        null => "The virus cannot invade at any density of vectors.",
        0 => "The virus can invade at any density of vectors, however low.",
        var density => $"The virus can invade above {Show.Number(density)} vectors per sampling unit "
            + $"({Show.Number(threshold.CriticalDensityRandom)} if they were spread at random).",
    };

    private static string Fate(DiseaseState state) => state.Outlook == DiseaseOutlook.Fades
        ? $"At {Show.Exact(state.Density)} it fades: each year multiplies it by {Show.Number(state.InvasionRate)}."
        : $"At {Show.Exact(state.Density)} it persists, and settles in {Show.Percent(state.Viruliferous)} of vectors "
            + $"and {Show.Percent(state.Diseased)} of susceptible plants. Stopping it takes resistant varieties on "
            + $"{Show.Percent(state.ResistantNeeded, 3)} of the area.";

    private static void AddThreshold(ResultBuilder result, DiseaseThreshold threshold)
    {
        result.Headline("critical_density", "Critical density, vectors per unit", threshold.CriticalDensity);
        result.Estimate("critical_density_random", "Critical density if random", threshold.CriticalDensityRandom);
        result.Estimate("critical_crowding", "Critical mean crowding", threshold.CriticalCrowding);
        if (threshold.CriticalProduct is { } product)
        {
            result.Estimate("critical_product", "Critical density × transmission through plants, roughly", product);
        }

        result.Estimate("max_viruliferous", "Ceiling on the viruliferous share", threshold.MaxViruliferous);
    }

    private static void AddState(ResultBuilder result, DiseaseThreshold threshold, DiseaseState state)
    {
        result.Finding("outlook", "Outlook", state.Outlook);
        result.Headline("invasion_rate", "Yearly multiplication while rare", state.InvasionRate);
        result.Headline("resistant_needed", "Resistant share needed", state.ResistantNeeded);
        if (threshold.ResistantNeededApproximate(state.Density) is { } approximate)
        {
            result.Estimate("resistant_needed_approximate", "Resistant share by Yamamura's approximation", approximate);
        }

        result.Estimate("from_vertical", "Multiplication due to eggs", state.FromVertical);
        result.Estimate("from_density", "Multiplication due to vector density", state.FromDensity);
        result.Estimate("from_aggregation", "Multiplication due to aggregation", state.FromAggregation);
        result.Estimate("crowding", "Mean crowding", state.Crowding);
        result.Estimate("patchiness", "Patchiness, crowding over mean", state.Patchiness);
        result.Estimate("equilibrium_viruliferous", "Viruliferous share at equilibrium", state.Viruliferous);
        result.Estimate("equilibrium_diseased", "Diseased share at equilibrium", state.Diseased);
        result.WarnIf(state.Patchiness is null, "no-vectors", "Without vectors, their patchiness is undefined.");
    }
}
