namespace PopEco.Methods.Life;

/// <summary>
/// A population carried forward year by year, with a harvest. Its rates are taken as exact and as independent of
/// density, so nothing here has an interval.
/// </summary>
/// <remarks>Shibata and Yamamoto's section IV, with the eigenvalue analysis of its matrix.</remarks>
public sealed record Projection
{
    private const double LargestTotal = 1e300;
    private const double StationaryWithin = 1e-9;

    /// <summary>The years from now (year 0) on.</summary>
    public IReadOnlyList<ProjectedYear> Years { get; internal init; } = [];

    /// <summary>The classes, youngest first.</summary>
    public IReadOnlyList<ProjectedClass> Classes { get; internal init; } = [];

    /// <summary>λ: the yearly multiplication without harvest, once the structure has settled.</summary>
    public double Lambda { get; internal init; }

    /// <summary>r = ln λ; null when λ is 0.</summary>
    public double? IntrinsicRate => Lambda > 0 ? Math.Log(Lambda) : null;

    /// <summary>R0: the recruits of one recruit's lifetime; null when some animals never die.</summary>
    public double? NetReproductiveRate { get; internal init; }

    /// <summary>Where the population heads without harvest.</summary>
    public PopulationTrend Trend => (Lambda - 1) switch
    {
        >= StationaryWithin => PopulationTrend.Increasing,
        <= -StationaryWithin => PopulationTrend.Decreasing,
        _ => PopulationTrend.Stationary,
    };

    /// <summary>The share that can be taken every year without a decline, 1 − 1/λ.</summary>
    public double SustainableRate => Trend == PopulationTrend.Increasing ? 1 - 1 / Lambda : 0;

    /// <summary>That share of the present population.</summary>
    public double? SustainableHarvest => SustainableRate * Years[0].Total;

    /// <summary>λ under the harvest rate; null without one.</summary>
    public double? HarvestedLambda { get; internal init; }

    /// <summary>The survival from birth to the first class, as given or as read off the counts.</summary>
    public double JuvenileSurvival { get; internal init; }

    /// <summary>Whether every survival was read off the counts, which makes λ = 1 an assumption.</summary>
    public bool IsStationaryByConstruction { get; internal init; }

    /// <summary>Whether the structure cycles for ever instead of settling.</summary>
    public bool IsPeriodic { get; internal init; }

    /// <summary>Whether an animal of the first class can ever breed.</summary>
    internal bool Reproduces { get; init; }

    /// <summary>The positions of the classes whose counts were smoothed before the survivals were read off.</summary>
    internal IReadOnlyList<int> SmoothedClasses { get; init; } = [];

    /// <summary>The first year whose harvest takes every animal; null if none does.</summary>
    public int? ExhaustedInYear => Years.FirstOrDefault(year => year is { Harvest: > 0, Remaining: 0 })?.Year;

    /// <summary>Projects classes given youngest first.</summary>
    /// <exception cref="UnsuitableDataException">There are no animals, or a rate is missing or wrong.</exception>
    public static Projection Of(IReadOnlyList<PopulationClass> classes, ProjectionSettings? settings = null)
    {
        settings ??= new ProjectionSettings();
        Check(settings);
        var rates = VitalRates.Of(classes, settings);
        var described = Describe(rates, settings.Offset);
        return new Projection
        {
            Years = Run(rates, described, settings),
            Classes = described,
            Lambda = rates.Matrix.Lambda,
            NetReproductiveRate = rates.Matrix.NetReproduction,
            HarvestedLambda = rates.Matrix.Lambda * (1 - settings.HarvestRate),
            JuvenileSurvival = rates.JuvenileSurvival,
            IsStationaryByConstruction = settings.JuvenileSurvival is null,
            IsPeriodic = rates.Matrix.IsPeriodic,
            Reproduces = rates.Matrix.Reproduces,
            SmoothedClasses = rates.SmoothedClasses,
        };
    }

    private static void Check(ProjectionSettings settings)
    {
        Require.Positive(settings.FemaleShare);
        Require.Share(settings.FemaleShare);
        Require.Share(settings.JuvenileSurvival ?? 0, nameof(settings.JuvenileSurvival));
        Require.NonNegative(settings.Offset);
        Require.Positive(settings.Total ?? 1, nameof(settings.Total));
        Require.Share(settings.HarvestRate ?? 0, nameof(settings.HarvestRate));
        Require.Positive(settings.Years);
        foreach (var taken in settings.Harvest)
        {
            Require.NonNegative(taken, nameof(settings.Harvest));
        }

        if (settings is { HarvestRate: not null, Harvest.Count: > 0 })
        {
            throw new ArgumentException("Give the harvest either in animals or as a rate.", nameof(settings));
        }
    }

    private static List<ProjectedYear> Run(VitalRates rates, List<ProjectedClass> classes, ProjectionSettings settings)
    {
        var counted = rates.Classes.Sum(item => item.Count);
        double Scaled(double count) => settings.Total is { } population ? count / counted * population : count;
        double[] counts = [.. rates.Classes.Select(item => Scaled(item.Count))];
        var years = new List<ProjectedYear>();
        for (var year = 0; year <= settings.Years; year++)
        {
            var total = year == 0 ? settings.Total ?? counted : counts.Sum();
            if (!(total <= LargestTotal))
            {
                years.Add(new ProjectedYear { Year = year });
                continue;
            }

            var quota = settings.Harvest.Count == 0 ? 0 : settings.Harvest[Math.Min(year, settings.Harvest.Count - 1)];
            var wanted = settings.HarvestRate * total ?? quota;
            var harvest = wanted >= total * (1 - 1e-12) ? total : wanted;
            var hasAges = total > 0 && classes[0].Age is not null;
            years.Add(new ProjectedYear
            {
                Year = year,
                Counts = counts,
                Total = total,
                Harvest = harvest,
                MeanAge = hasAges ? counts.Select((count, i) => count / total * classes[i].Age).Sum() : null,
            });

            var spared = total > 0 ? (total - harvest) / total : 0;
            counts = rates.Matrix.Step([.. counts.Select(count => count * spared)]);
        }

        return years;
    }

    private static List<ProjectedClass> Describe(VitalRates rates, double offset)
    {
        var matrix = rates.Matrix;
        List<ProjectedClass> classes = [.. rates.Classes.Select((item, i) => new ProjectedClass
        {
            Age = item.Age is { } age ? AgeClasses.Tidy(age + offset) : null,
            AndOlder = item is { AndOlder: true, Count: > 0 },
            Survival = matrix.Survival[i],
            Stay = matrix.Stay[i],
            Recruits = matrix.Recruits[i],
        })];
        if (!matrix.Reproduces)
        {
            return classes;
        }

        var (right, left) = matrix.Eigenvectors();
        var overlap = right.Zip(left, (w, v) => w * v).Sum();
        var hasSensitivities = overlap > 0 && !matrix.HasRepeatedLambda;
        double? Sensitivity(int to, int from) => hasSensitivities ? left[to] * right[from] / overlap : null;

        return [.. classes.Select((item, i) => item with
        {
            StableShare = right[i],
            ReproductiveValue = left[0] > 0 ? left[i] / left[0] : null,
            SurvivalSensitivity = Sensitivity(matrix.After(i), i),
            RecruitsSensitivity = Sensitivity(0, i),
            SurvivalElasticity = Sensitivity(matrix.After(i), i) * item.Survival / matrix.Lambda,
            StayElasticity = Sensitivity(i, i) * item.Stay / matrix.Lambda,
            RecruitsElasticity = Sensitivity(0, i) * item.Recruits / matrix.Lambda,
        })];
    }
}
