using PopEco.Methods.Life;

namespace PopEco.Analyses.Life;

/// <summary>The words and tables of <see cref="ProjectionAnalysis"/>, given the name of each class.</summary>
internal sealed class ProjectionReport(
    Projection projection,
    ProjectionSettings settings,
    string[] names,
    bool readsSurvivalOffCounts)
{
    private static readonly TableSpec Years = new("years", "Forecast");
    private static readonly TableSpec Classes = new("classes", "Classes");
    private static readonly TableSpec Numbers = new("numbers", "Animals by year and class", TableUse.Detail);

    public static TableSpec[] Tables => [Years, Classes, Numbers];

    private ProjectedYear Now => projection.Years[0];

    private ProjectedYear Next => projection.Years[1];

    public void AddTo(ResultBuilder result)
    {
        result.Answer = $"{NextYear()} {Outlook()}{Exhaustion()}";
        result.Finding("trend", "Trend without harvest", projection.Trend);
        result.Headline("next_total", "Animals next year", Next.Total);
        result.Headline("lambda", "Yearly multiplication λ", projection.Lambda);
        result.Headline("sustainable_harvest", "Sustainable harvest, animals", projection.SustainableHarvest);
        result.Estimate("sustainable_rate", "Sustainable harvest, share", projection.SustainableRate);
        if (settings.HarvestRate is not null)
        {
            result.Estimate("lambda_harvested", "λ under the harvest rate", projection.HarvestedLambda);
        }

        var rate = projection.Trend == PopulationTrend.Stationary ? 0 : projection.IntrinsicRate;
        result.Estimate("r", "Rate of increase r = ln λ", rate);
        result.Estimate("r0", "Recruits in a lifetime, R0", projection.NetReproductiveRate);
        result.Estimate("juvenile_survival", "Juvenile survival", projection.JuvenileSurvival);
        result.Estimate("mean_age", "Mean age now", Now.MeanAge);
        result.Estimate("next_mean_age", "Mean age next year", Next.MeanAge);
        AddTables(result);
        AddWarnings(result);
        AddNotes(result);
    }

    private static string Animals(double? number) =>
        Show.Number(number >= 10 ? Math.Round(number.Value) : number, 2);

    private string NextYear() => Now.Harvest > 0
        ? $"Taking {Animals(Now.Harvest)} of {Animals(Now.Total)} leads to about {Animals(Next.Total)} next year."
        : $"Without a harvest, {Animals(Now.Total)} animals become about {Animals(Next.Total)} next year.";

    private string Exhaustion() =>
        projection.ExhaustedInYear is { } year ? $" This harvest takes the last animal in year {year}." : "";

    private string Outlook()
    {
        var percent = Show.Percent(Math.Abs(projection.Lambda - 1));
        var change = $"{percent} a year (λ = {Show.Number(projection.Lambda, 4)})";
        return projection.Trend switch
        {
            _ when projection.IsStationaryByConstruction =>
                "The rates were read off the ages on the assumption of a steady population, so they cannot show what "
                + "harvest it would bear.",
            PopulationTrend.Increasing =>
                $"Left alone, the population settles to a rise of {change}, so "
                + $"{Show.Percent(projection.SustainableRate)} of it, now {Animals(projection.SustainableHarvest)} "
                + "animals, can be taken every year.",
            PopulationTrend.Decreasing =>
                $"Even left alone, the population settles to a fall of {change}, so no harvest can be kept up.",
            _ => "Left alone, the population just replaces itself (λ = 1), so no harvest can be kept up.",
        };
    }

    private void AddTables(ResultBuilder result)
    {
        int? decimals = projection.Years.Max(year => year.Total) is >= 100 and < 1e15 ? 0 : null;
        result.Table(Years, projection.Years)
            .Exact("year", "Year", year => year.Year)
            .Number("total", "Before harvest", year => year.Total, decimals)
            .Number("harvest", "Harvest", year => year.Harvest, decimals)
            .Number("remaining", "Remaining", year => year.Remaining, decimals)
            .Number("mean_age", "Mean age", year => year.MeanAge, decimals: 2).Hidden(Now.MeanAge is null ? 1 : 0)
            .Number("young_share", "Share in first class", year => year.YoungShare, decimals: 3);

        var classes = result.Table(Classes, projection.Classes);
        var hasStay = projection.Classes.Any(item => item.Stay > 0);
        classes.Add(ClassColumn(row => row))
            .Number("survival", "Survival", item => item.Survival, decimals: 3)
            .Number("stay", "Stay", item => item.Stay, decimals: 3).Hidden(hasStay ? 0 : 1)
            .Number("recruits", "Recruits", item => item.Recruits)
            .Number("stable", "Stable share", item => item.StableShare, decimals: 3)
            .Number("reproductive_value", "Reproductive value", item => item.ReproductiveValue)
            .Number("sensitivity_survival", "Sensitivity to survival", item => item.SurvivalSensitivity).Hidden()
            .Number("sensitivity_recruits", "Sensitivity to recruits", item => item.RecruitsSensitivity).Hidden()
            .Number("elasticity_survival", "Elasticity to survival", item => item.SurvivalElasticity, decimals: 3)
            .Number("elasticity_stay", "Elasticity to stay", item => item.StayElasticity, decimals: 3)
            .Hidden(hasStay ? 0 : 1)
            .Number("elasticity_recruits", "Elasticity to recruits", item => item.RecruitsElasticity, decimals: 3)
            .Footnote(
                "Recruits: young a head that reach the first class. Reproductive value: an animal's worth to future "
                + "numbers, the first class being 1. Elasticity: the % change in λ for a 1% change in the rate.");

        AddNumbers(result);
    }

    private void AddNumbers(ResultBuilder result)
    {
        // A cell's number stands for its year and class, so that a long forecast needs no object for each.
        double? CountIn(int cell) => projection.Years[cell / names.Length] is { Total: not null } year
            ? year.Counts[cell % names.Length]
            : null;

        result.Table(Numbers, [.. Enumerable.Range(0, projection.Years.Count * names.Length)])
            .Exact("year", "Year", cell => cell / names.Length)
            .Add(ClassColumn(cell => cell % names.Length))
            .Number("count", "Animals", CountIn);
    }

    private TableColumn ClassColumn(Func<int, int> classOfRow) => projection.Classes[0].Age is null
        ? new TableColumn("stage", "Stage", row => names[classOfRow(row)]) { Style = ColumnStyle.Text }
        : new TableColumn("age", "Age", row => projection.Classes[classOfRow(row)].Age)
        { Shown = row => names[classOfRow(row)] };

    private void AddWarnings(ResultBuilder result)
    {
        result.WarnIf(
            projection.IsStationaryByConstruction,
            "stationary-by-construction",
            "All the rates come from the ages counted, so λ = 1 and the lack of a sustainable harvest are assumed, not "
            + "found. Deaths by past hunting are part of those rates. Give measured survivals to go further.");
        result.WarnIf(
            projection.Trend == PopulationTrend.Decreasing,
            "declining",
            $"At these rates numbers fall even without a harvest (λ = {Show.Number(projection.Lambda, 4)}).");
        result.WarnIf(
            projection.ExhaustedInYear is not null,
            "harvest-exhausts",
            $"The harvest takes every animal in year {projection.ExhaustedInYear}.");
        result.WarnIf(
            projection.IsPeriodic,
            "periodic",
            "Breeding is confined to ages that keep the year classes apart, so numbers cycle for ever. λ and the "
            + "stable shares are averages over that cycle.");
        result.WarnIf(
            projection.Classes[^1] is { AndOlder: true } or { Survival: > 0 },
            "open-last-class",
            $"The survivors of the last class ({names[^1]}) remain in it"
            + (Now.MeanAge is null ? "." : ", and count at its age in the mean age."));
        result.WarnIf(
            !projection.Reproduces,
            "no-reproduction",
            "No animal of the first class lives to leave a recruit, so there are no stable shares or elasticities.");
        var smoothed = Show.List(projection.SmoothedClasses.Select(i => names[i]));
        result.WarnIf(
            projection.SmoothedClasses.Count > 0,
            "smoothed",
            $"The counts rise with age, so those of classes {smoothed} were averaged to read off survivals. The "
            + "forecast starts from the counts as they are.");
        result.WarnIf(
            projection.Years[^1].Total is null,
            "overflow",
            "The population passes 1e300, and later years are left empty. Check the rates, or give fewer --years.");
        var hasGaps = projection.NetReproductiveRate is null
            || projection.Classes[0] is { ReproductiveValue: null } or { RecruitsElasticity: null };
        result.WarnIf(
            projection.Reproduces && hasGaps,
            "undefined-estimates",
            "A class keeps its animals so long that it, and not breeding, sets λ. Some of R0, the reproductive values "
            + "and the elasticities are then undefined.");
    }

    private void AddNotes(ResultBuilder result)
    {
        result.Note(
            "The rates are taken as exact and as unaffected by density or weather, so there are no intervals. Try "
            + "other plausible rates before setting a quota.");
        result.Note("The harvest is taken just before breeding, from all classes in proportion to their numbers.");
        if (readsSurvivalOffCounts && !projection.IsStationaryByConstruction)
        {
            result.Note(
                "Survival after the first class was read off the counts, as if the population were steady and each "
                + "class lasted one year. Deaths by past hunting are part of these rates.");
        }

        if (projection.Classes is [{ Age: { } first }, { Age: { } second }, ..] && Math.Abs(second - first - 1) > 1e-6)
        {
            result.Note($"The ages are {Show.Exact(second - first)} apart, so a \"year\" here is one such step.");
        }

        var survival = readsSurvivalOffCounts ? "read off the standing ages, as if these were stationary" : "given";
        var females = Show.Percent(settings.FemaleShare, 3);
        result.Methods =
            "The population was projected with a matrix of yearly rates (Leslie 1945), counted before breeding as by "
            + $"Shibata and Yamamoto (1979). The survival of each class was {survival}, and {females} of the animals "
            + "were taken to be females. λ, the stable shares and the elasticities follow Caswell (2001).";
    }
}
