namespace PopEco.Methods.Disease;

/// <summary>
/// A <see cref="DiseaseModel"/> fitted to yearly surveys in three steps: the variance law, the patch size, and the two
/// probabilities of transmission. Each step takes the earlier ones as known. Limits are profiles on the angular scale.
/// </summary>
/// <remarks>Yamamura's thesis, chapter III and fig. 3.2.</remarks>
public sealed record DiseaseFit
{
    private const int FewestYears = 3;

    private DiseaseFit(DiseaseModel model, TransmissionFit transmission) =>
        (Model, Transmission) = (model, transmission);

    /// <summary>The model at the estimates, ready for a threshold or a forecast.</summary>
    public DiseaseModel Model { get; }

    /// <summary>The variance laws fitted; null when the law was given.</summary>
    public VectorVariances? Variances { get; internal init; }

    /// <summary>The patch size w in sampling units. A limit beyond the search, 0.001 to 10,000, is null.</summary>
    public Estimate PatchSize { get; internal init; }

    /// <summary>The yearly probability α of transmission through eggs.</summary>
    public Estimate Vertical { get; internal init; }

    /// <summary>The yearly probability β of transmission through plants.</summary>
    public Estimate Horizontal { get; internal init; }

    /// <summary>(1 − α)/β; null when β is 0.</summary>
    public Estimate CriticalCrowding { get; internal init; }

    /// <summary>The density with that crowding, its limits converted with the patch size held.</summary>
    public Estimate CriticalDensity { get; internal init; }

    /// <summary>β/(1 − α + β), the ceiling on the viruliferous share at equilibrium.</summary>
    public Estimate MaxViruliferous { get; internal init; }

    /// <summary>The number of surveys behind the patch size.</summary>
    public int DiseaseYears { get; internal init; }

    /// <summary>The number of pairs of successive years behind α and β.</summary>
    public int YearPairs { get; internal init; }

    /// <summary>The share of the scatter of the diseased angles that is explained; null when there is none.</summary>
    public double? DiseasedRSquared { get; internal init; }

    /// <summary>The same for the viruliferous angles.</summary>
    public double? ViruliferousRSquared => Transmission.RSquared;

    /// <summary>Whether the patch size is an end of its search.</summary>
    internal bool IsPatchSizeOnEdge { get; init; }

    /// <summary>Whether one best α and β were found. If not, they and what follows from them have no limits.</summary>
    public bool Converged => Transmission.Converged;

    /// <summary>The positions of the surveys left out of a step because they predict 0 under any parameters.</summary>
    internal IReadOnlyList<int> Uninformative { get; init; } = [];

    /// <summary>The regions, in order of first appearance.</summary>
    public IReadOnlyList<FittedRegion> Regions { get; internal init; } = [];

    internal TransmissionFit Transmission { get; }

    /// <summary>Fits surveys in any order. Each step uses every one that has what it needs.</summary>
    /// <param name="surveys">One for each region and year; the regions share the parameters.</param>
    /// <param name="law">The vectors' variance law; null to fit it to the surveys' variances.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">Years are too few or repeated, or no plant is diseased.</exception>
    public static DiseaseFit Of(IReadOnlyList<VectorSurvey> surveys, VarianceLaw? law = null, double level = 0.95)
    {
        Require.Level(level);
        DiseaseModel.CheckLaw(law);
        var series = new SurveySeries(surveys);
        CheckEnough(series);
        VectorVariances? variances = null;
        law ??= (variances = VectorVariances.Of(surveys)).Iwao;

        var size = PatchSizeFit.Of(series.DiseaseYears, law, level);
        var pairs = series.PairStarts.Select(survey => (
            survey.Viruliferous ?? 0,
            Patch.Of(law, size.Value * (survey.Density ?? 0)).Checked(),
            series.NextViruliferous(survey) ?? 0));
        var transmission = new TransmissionFit([.. pairs], level);
        var model = new DiseaseModel(transmission.Vertical, transmission.Horizontal, law) { PatchSize = size.Value };

        var ceiling = model.MaxViruliferous is { } share ? transmission.CeilingLimits(share) : default;
        var crowding = model.CriticalCrowding is null
            ? default
            : ceiling.MapFalling(limit => (1 - limit) / limit).Around(model.CriticalCrowding);
        double? Density(double? critical) => critical is { } known ? model.DensityAtCrowding(known) : null;
        return new DiseaseFit(model, transmission)
        {
            Variances = variances,
            PatchSize = size.Estimate,
            Vertical = transmission.VerticalEstimate(),
            Horizontal = transmission.HorizontalEstimate(),
            CriticalCrowding = crowding,
            CriticalDensity = new(Density(crowding.Value), null, Density(crowding.Lower), Density(crowding.Upper)),
            MaxViruliferous = ceiling.Around(model.MaxViruliferous),
            DiseaseYears = series.DiseaseYears.Count,
            YearPairs = series.PairStarts.Count,
            DiseasedRSquared = size.RSquared,
            IsPatchSizeOnEdge = size.IsOnEdge,
            Uninformative = series.Uninformative(),
            Regions = series.Regions(model),
        };
    }

    private static void CheckEnough(SurveySeries series)
    {
        if (series.DiseaseYears.Count < FewestYears)
        {
            throw new UnsuitableDataException(
                $"The patch size needs at least {FewestYears} years with a density above 0, a viruliferous share "
                + $"above 0 and a diseased share; these data have {series.DiseaseYears.Count}.");
        }

        if (series.PairStarts.Count < FewestYears)
        {
            throw new UnsuitableDataException(
                $"Transmission needs at least {FewestYears} pairs of successive years in one region, the first with "
                + "a density and a viruliferous share above 0 and the second with a viruliferous share; these data "
                + $"have {series.PairStarts.Count}.");
        }

        if (series.DiseaseYears.All(survey => survey.Diseased == 0))
        {
            throw new UnsuitableDataException(
                "No plant was diseased in any year with viruliferous vectors, so nothing shows how far infection "
                + "spreads. Add years or regions with disease.");
        }
    }
}
