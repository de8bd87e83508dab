using PopEco.Analyses.Running;
using PopEco.Methods.Disease;

namespace PopEco.Analyses.Disease;

/// <summary>The words and tables of <see cref="DiseaseFitAnalysis"/>.</summary>
internal sealed class DiseaseFitReport(DiseaseFit fit, ResultBuilder result)
{
    private const int EnoughYears = 10;

    private static readonly TableSpec Years = new("fit", "Observed and fitted shares", TableUse.Detail);
    private static readonly TableSpec Regions = new("regions", "Outlook and fit by region");

    public static TableSpec[] Tables => [Years, Regions];

    public void Add()
    {
        result.Answer = Answer();
        AddEstimates();
        AddLaws();
        AddTables();
        AddWarnings();
        result.Note(DiseaseOptions.Assumptions);
        result.Note("Each step takes the earlier ones as known, so the intervals leave out their error.");
        result.Note(
            "Sampling error in the viruliferous shares makes transmission through eggs look lower, and that through "
            + "plants higher: with 200 vectors tested a year, true values of 0.80 and 0.085 come out "
            + "near 0.71 and 0.11.");
        result.Next(
            "To judge a density of vectors or a share of resistant crop, add --density or --resistant to:",
            Command());
        result.Methods = Methods();
    }

    private string Answer()
    {
        var threshold = fit.CriticalDensity.Value switch
        {
            null when fit.Horizontal.Upper > 0 =>
                "At these values the virus cannot invade, but the data do not rule out transmission through plants.",
            null => "At these values the virus cannot invade at any density of vectors.",
            0 => "At these values the virus can invade at any density of vectors.",
            _ => $"The virus can invade above {result.Describe(fit.CriticalDensity, "vectors per sampling unit")}.",
        };
        return $"The yearly probability of transmission is {result.Describe(fit.Vertical)} through eggs and "
            + $"{result.Describe(fit.Horizontal)} through plants, within patches of "
            + $"{result.Describe(fit.PatchSize, "sampling units")}. {threshold}";
    }

    private void AddEstimates()
    {
        result.Headline("vertical", "Transmission through eggs", fit.Vertical);
        result.Headline("horizontal", "Transmission through plants", fit.Horizontal);
        result.Headline("critical_density", "Critical density, vectors per unit", fit.CriticalDensity);
        result.Estimate("patch_size", "Patch size, sampling units", fit.PatchSize);
        result.Estimate("critical_crowding", "Critical mean crowding", fit.CriticalCrowding);
        result.Estimate("max_viruliferous", "Ceiling on the viruliferous share", fit.MaxViruliferous);
        result.Estimate("disease_years", "Years behind the patch size", fit.DiseaseYears);
        result.Estimate("year_pairs", "Pairs of years behind transmission", fit.YearPairs);
        result.Estimate("diseased_r_squared", "R² of the diseased shares", fit.DiseasedRSquared);
        result.Estimate("viruliferous_r_squared", "R² of the viruliferous shares", fit.ViruliferousRSquared);
    }

    private void AddLaws()
    {
        var laws = fit.Variances;
        var prominence = laws is null ? Prominence.ProgramsOnly : Prominence.Ordinary;
        result.Estimate("iwao_alpha", "Variance law used: Iwao's α", laws?.IwaoAlpha, prominence);
        result.Estimate("iwao_beta", "Variance law used: Iwao's β", laws?.IwaoBeta, prominence);
        result.Estimate("iwao_r_squared", "Variance law used: R²", laws?.IwaoRSquared, prominence);
        result.Estimate("taylor_a", "For comparison: Taylor's a", laws?.TaylorA, prominence);
        result.Estimate("taylor_b", "For comparison: Taylor's b", laws?.TaylorB, prominence);
        result.Estimate("taylor_r_squared", "For comparison: Taylor's R²", laws?.TaylorRSquared, prominence);
        if (laws is not null)
        {
            result.Note("Iwao's constants are fitted here to log variances, so pattern variance gives other values.");
        }
    }

    private void AddTables()
    {
        var unnamed = fit.Regions[0].Name is null ? 1 : 0;
        result.Table<FittedSurvey>(Years, [.. fit.Regions.SelectMany(region => region.Years)])
            .Text("region", "Region", year => year.Observed.Region).Hidden(unnamed)
            .Exact("year", "Year", year => year.Observed.Year)
            .Exact("density", "Density", year => year.Observed.Density)
            .Number("k", "k", year => year.K)
            .Number("viruliferous", "Viruliferous", year => year.Observed.Viruliferous, decimals: 3)
            .Number("viruliferous_fitted", "Fitted", year => year.Viruliferous, decimals: 3)
            .Number("diseased", "Diseased", year => year.Observed.Diseased, decimals: 3)
            .Number("diseased_fitted", "Fitted", year => year.Diseased, decimals: 3)
            .Footnote(
                "k: of the negative binomial, empty for random vectors. A fitted share is empty without its inputs.");
        result.Table(Regions, fit.Regions)
            .Text("region", "Region", region => region.Name).Hidden(unnamed)
            .Number("mean_density", "Mean density", region => region.MeanDensity)
            .Number("invasion_rate", "Multiplication", region => region.InvasionRate)
            .Word("outlook", "Outlook", region => region.Outlook)
            .Number("diseased_rmse", "Plant error", region => region.DiseasedRmse, decimals: 3)
            .Number("viruliferous_rmse", "Vector error", region => region.ViruliferousRmse, decimals: 3)
            .Footnote(
                "Multiplication: of a rare virus in a year. Errors: root mean squares on the angular scale; a large "
                + "one marks a region that fits badly.");
    }

    private void AddWarnings()
    {
        List<string> onBounds =
        [
            .. Named(fit.Model.Vertical is 0 or 1, $"transmission through eggs ({Show.Exact(fit.Model.Vertical)})"),
            .. Named(
                fit.Model.Horizontal is 0 or 1,
                $"transmission through plants ({Show.Exact(fit.Model.Horizontal)})"),
            .. Named(fit.IsPatchSizeOnEdge, $"the patch size ({Show.Exact(fit.Model.PatchSize)})"),
        ];
        var isCrowdingOpen = fit is { Converged: true, CriticalCrowding: { Value: not null, Upper: null } };
        List<string> open =
        [
            .. Named(fit.PatchSize.Lower is null, "lower limit to the patch size"),
            .. Named(fit.PatchSize.Upper is null, "upper limit to the patch size"),
            .. Named(isCrowdingOpen, "upper limit to the critical crowding and density"),
        ];
        result.WarnIf(
            onBounds.Count > 0,
            "at-boundary",
            $"The best fit lies at an end of the range for {Show.List(onBounds)}. There is no standard error there; "
            + "go by the interval.");
        result.WarnIf(open.Count > 0, "open-interval", $"The data set no {Show.List(open, "and no")}.");
        result.WarnIf(
            Math.Min(fit.DiseaseYears, fit.YearPairs) < EnoughYears,
            "few-years",
            $"The patch size rests on {fit.DiseaseYears} years and transmission on {fit.YearPairs} pairs of years. "
            + $"With fewer than {EnoughYears}, take the estimates as rough.");
        result.WarnIf(
            !fit.Converged,
            "not-converged",
            "No single best pair of transmission probabilities was found, so the best point reached is given without "
            + "intervals. Telling eggs from plants takes years that differ in vector density.");
        result.WarnIf(
            fit.DiseasedRSquared is null || fit.ViruliferousRSquared is null,
            "no-variation",
            "A share is the same in every year fitted, so its R² is undefined.");
        DiseaseOptions.WarnOfThreshold(result, fit.CriticalDensity.Value);
    }

    private static string[] Named(bool applies, string name) => applies ? [name] : [];

    private string Command()
    {
        var laws = DiseaseOptions.Laws;
        (Option, string) law = fit.Model.Law switch
        {
            // It is β − 1 that multiplies the mean, so that is what must keep its digits.
            IwaoVariance { Beta: > 1 } iwao =>
                (laws.Iwao, $"{CommandText.Numbers(iwao.Alpha)},{Show.Exact(1 + CommandText.Rounded(iwao.Beta - 1))}"),
            IwaoVariance iwao => (laws.Iwao, CommandText.Numbers(iwao.Alpha, iwao.Beta)),
            TaylorVariance taylor => (laws.Taylor, CommandText.Numbers(taylor.A, taylor.B)),
            NegativeBinomialVariance counts => (laws.K, CommandText.Numbers(counts.K)),
            _ => (laws.Iwao, "0,1"),
        };
        return CommandText.Of(
            "disease threshold",
            null,
            [
                (DiseaseOptions.Vertical, CommandText.Numbers(fit.Model.Vertical)),
                (DiseaseOptions.Horizontal, CommandText.Numbers(fit.Model.Horizontal)),
                (DiseaseOptions.PatchSize, CommandText.Numbers(fit.Model.PatchSize)),
                law,
            ]);
    }

    private string Methods()
    {
        var law = fit.Variances is null
            ? $"The variance of vector counts was taken from {VarianceLawOptions.Describe(fit.Model.Law)}."
            : "The variance of vector counts was fitted as g u + h u² of their mean u, by least squares on logarithms.";
        return $"Yamamura's (2000) model was fitted in steps. {law} The patch size was then fitted to the diseased "
            + "shares, and the two probabilities of transmission to each year's viruliferous share given the year "
            + $"before, by least squares on arcsine square roots. The {result.Level} limits are profile limits, "
            + "with the earlier steps taken as known.";
    }
}
