using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>The settings of a <see cref="Trajectory"/>.</summary>
public sealed record TrajectorySettings
{
    /// <summary>The exponent of the thinning line, which is held fixed; above 1 and below 100.</summary>
    public double Alpha { get; init; } = 1.5;

    /// <summary>The density as planted. Eq. 31 is fitted only when it is known.</summary>
    public double? InitialDensity { get; init; }

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;
}

/// <summary>The path along which one stand nears the thinning line, by each of Hagihara's equations.</summary>
/// <remarks>Hagihara, eqs 11, 29, 31 and 36 to 38.</remarks>
public sealed record Trajectory
{
    private const int FewestDensities = 4;

    /// <summary>The fits, simplest first.</summary>
    public IReadOnlyList<TrajectoryFit> Fits { get; internal init; } = [];

    /// <summary>The positions of the censuses left out because no plant had died yet.</summary>
    public IReadOnlyList<int> BeforeMortality { get; internal init; } = [];

    /// <summary>The simplest perfect fit, or else the one with the lowest AICc.</summary>
    public TrajectoryFit Best =>
        Fits.FirstOrDefault(fit => fit.IsPerfectFit) ?? Fits.MinBy(fit => fit.Aicc ?? double.MaxValue) ?? Fits[0];

    /// <summary>The fit of one equation.</summary>
    /// <exception cref="ArgumentException">It is eq. 31, and the initial density was not given.</exception>
    public TrajectoryFit By(TrajectoryModel model) => Fits.FirstOrDefault(fit => fit.Model == model)
        ?? throw new ArgumentException("The full model needs the initial density.", nameof(model));

    /// <summary>How far a fit's AICc lies above that of the best.</summary>
    public double? DeltaAicc(TrajectoryFit fit) => fit.Aicc - Best.Aicc;

    /// <summary>Fits the equations to the censuses of one stand.</summary>
    /// <exception cref="UnsuitableDataException">
    /// There are under four densities, or one exceeds the initial one.
    /// </exception>
    public static Trajectory Of(
        IReadOnlyList<double> densities,
        IReadOnlyList<double> sizes,
        TrajectorySettings? settings = null)
    {
        settings ??= new TrajectorySettings();
        Check(densities, sizes, settings);
        var highest = densities.Max();
        int[] positions = [.. Enumerable.Range(0, densities.Count)];
        int[] early = [.. positions.Where(i => densities[i] == highest).OrderBy(i => sizes[i]).SkipLast(1).Order()];
        int[] used = [.. positions.Except(early)];
        var (x, y) = (Array.ConvertAll(used, i => densities[i]), Array.ConvertAll(used, i => sizes[i]));

        var models = Array.FindAll(
            Enum.GetValues<TrajectoryModel>(), model => model != TrajectoryModel.Full || settings.InitialDensity > 0);
        var fits = new TrajectoryFit[models.Length];
        Cores.For(models.Length, i => fits[i] = new TrajectoryFit(models[i], x, y, settings));
        return new Trajectory { Fits = fits, BeforeMortality = early };
    }

    private static void Check(IReadOnlyList<double> densities, IReadOnlyList<double> sizes, TrajectorySettings settings)
    {
        Require.SameLength(densities.Count, sizes.Count, nameof(sizes));
        Require.That(settings.Alpha is > 1 and < 100, settings.Alpha, "lie between 1 and 100");
        Require.Positive(settings.InitialDensity ?? 1, nameof(settings.InitialDensity));
        Require.Level(settings.Level);
        for (var i = 0; i < densities.Count; i++)
        {
            Require.Positive(densities[i], nameof(densities));
            Require.Positive(sizes[i], nameof(sizes));
            if (densities[i] > settings.InitialDensity)
            {
                throw new UnsuitableDataException(FormattableString.Invariant(
                    $"The density {densities[i]} is above the initial density, {settings.InitialDensity}."))
                { Index = i, Setting = nameof(settings.InitialDensity) };
            }
        }

        if (densities.Distinct().Count() is < FewestDensities and var different)
        {
            throw new UnsuitableDataException(
                $"A trajectory needs at least {FewestDensities} different values of density, but there are only "
                + $"{different}. Measure the stand again once more plants have died.");
        }
    }
}
