namespace PopEco.Methods.Disease;

/// <summary>The expected course of infection over given vector densities. Observations never reset it.</summary>
/// <remarks>Yamamura's thesis, eqs 3.15 to 3.18 and fig. 3.3.</remarks>
public sealed record DiseaseForecast
{
    internal const int MostYears = 100_000;

    /// <summary>Every year from the start.</summary>
    public IReadOnlyList<ForecastYear> Years { get; internal init; } = [];

    /// <summary>The yearly multiplication of a rare pathogen: a geometric mean, without the years ahead.</summary>
    public double InvasionRate { get; internal init; }

    /// <summary>The same if the vectors were spread at random.</summary>
    public double InvasionRateRandom { get; internal init; }

    /// <summary>Whether the invasion rate is above 1.</summary>
    public DiseaseOutlook Outlook => DiseaseModel.OutlookOf(InvasionRate);

    /// <summary>Whether it would be with vectors spread at random.</summary>
    public DiseaseOutlook OutlookRandom => DiseaseModel.OutlookOf(InvasionRateRandom);

    /// <summary>Runs a model through one series of years, in any order.</summary>
    /// <param name="model">The model.</param>
    /// <param name="surveys">The years. One that is absent or has no density takes that of the year before.</param>
    /// <param name="initial">The viruliferous share to start from; null for the first observed with a density.</param>
    /// <param name="ahead">The years to add at the last density.</param>
    /// <exception cref="UnsuitableDataException">A year is repeated, or there is none to start from.</exception>
    public static DiseaseForecast Of(
        DiseaseModel model,
        IReadOnlyList<VectorSurvey> surveys,
        double? initial = null,
        int ahead = 10)
    {
        model.Check();
        VectorSurvey.Check(surveys);
        Require.Share(initial ?? 0, nameof(initial));
        Require.That(ahead is >= 0 and <= MostYears, ahead, $"be from 0 to {MostYears}");
        if (VectorSurvey.FirstRepeat(surveys, withinRegions: false) is { } repeat)
        {
            throw new UnsuitableDataException(
                $"The year {surveys[repeat].Year} occurs twice, but a forecast follows one series. If there are "
                + "several, such as regions, take each as a group.")
            { Index = repeat, Setting = "by" };
        }

        var start = surveys.Where(survey => survey.Density is not null && (initial ?? survey.Viruliferous) is not null)
            .MinBy(survey => survey.Year) ?? throw NoStart(initial);
        var random = model with { Law = VarianceLaw.Poisson };
        var years = Run(model, random, Calendar(surveys, start.Year, ahead), initial ?? start.Viruliferous ?? 0);
        var densities = years.SkipLast(ahead).Select(year => year.Density);
        return new DiseaseForecast
        {
            Years = years,
            InvasionRate = model.InvasionRate(densities),
            InvasionRateRandom = random.InvasionRate(densities),
        };
    }

    private static UnsuitableDataException NoStart(double? initial) => initial is null
        ? new("There is no year to start from: none has both a density and a viruliferous share.")
        { Setting = nameof(initial) }
        : new("There is no year to start from: none has a density of vectors.");

    /// <summary>The years with their densities.</summary>
    private static IEnumerable<ForecastYear> Calendar(IReadOnlyList<VectorSurvey> surveys, int first, int ahead)
    {
        var byYear = surveys.ToDictionary(survey => survey.Year);
        var last = byYear.Keys.Max();
        if ((long)last - first > MostYears || (long)last + ahead >= int.MaxValue)
        {
            throw new UnsuitableDataException($"The years run from {first} to {last}, which is too long. Check them.");
        }

        double density = 0;
        for (var year = first; year <= last + ahead; year++)
        {
            var observed = byYear.GetValueOrDefault(year);
            density = observed?.Density ?? density;
            var source = year > last ? DensitySource.Ahead
                : observed?.Density is null ? DensitySource.Carried
                : DensitySource.Given;
            yield return new() { Year = year, Density = density, DensitySource = source, Observed = observed };
        }
    }

    private static List<ForecastYear> Run(
        DiseaseModel model,
        DiseaseModel random,
        IEnumerable<ForecastYear> calendar,
        double initial)
    {
        var years = new List<ForecastYear>();
        var (share, shareIfRandom) = (initial, initial);
        foreach (var year in calendar)
        {
            var diseased = model.Diseased(share, year.Density);
            years.Add(year with
            {
                Viruliferous = share,
                Diseased = diseased,
                DiseasedOverall = (1 - model.Resistant) * diseased,
                ViruliferousRandom = shareIfRandom,
                DiseasedRandom = random.Diseased(shareIfRandom, year.Density),
            });
            share = model.NextViruliferous(share, year.Density);
            shareIfRandom = random.NextViruliferous(shareIfRandom, year.Density);
        }

        return years;
    }
}
