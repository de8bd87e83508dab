using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>
/// Where a <see cref="PlantForm"/> compares forms. The default weight, time and steps are not Yamamura's: they were
/// tuned to give the figures that he quotes, so agreement with those figures is no evidence of anything.
/// </summary>
public sealed record FormSettings
{
    /// <summary>The weight at which forms are compared; above the initial weight.</summary>
    public double Weight { get; init; } = 25;

    /// <summary>The time at which they are compared.</summary>
    public double Time { get; init; } = 0.05;

    /// <summary>The widths in the calibration, from 3 to 14.</summary>
    public int Steps { get; init; } = 10;

    /// <summary>The values of p whose growth is traced, besides the observed one.</summary>
    public IReadOnlyList<double> Curves { get; init; } = [0, 0.4, 1.4, 3, 20];

    /// <summary>Stops the work.</summary>
    public CancellationToken CancellationToken { get; init; }
}

/// <summary>Which way of growing shades the most ground.</summary>
public enum FormOptimum
{
    /// <summary>Only spreading: p = 0.</summary>
    Horizontal,

    /// <summary>Both spreading and thickening.</summary>
    Intermediate,

    /// <summary>Almost only thickening: p = 20, the highest tried.</summary>
    Vertical,
}

/// <summary>Whether a creeping plant shades more ground by spreading out or by piling up its leaves.</summary>
/// <remarks>Yamamura's thesis, chapter IV.</remarks>
public sealed record PlantForm
{
    /// <summary>A plant wider than this many cells is not followed.</summary>
    internal const int WidestInCells = 500;

    private const int HighestTrial = 20;

    /// <summary>The plant.</summary>
    public PlantTraits Traits { get; internal init; } = new();

    /// <summary>Each trial p, rising. Cover ripples as the rim crosses cells, so all are tried.</summary>
    public IReadOnlyList<FormTrial> Trials { get; internal init; } = [];

    /// <summary>The trial of the observed p.</summary>
    public FormTrial Observed => Trials.First(trial => trial.P == Traits.P);

    /// <summary>The trial that covers most at the given weight; null if every plant is too wide.</summary>
    public FormTrial? BestByWeight => Best(trial => trial.AtWeight);

    /// <summary>The same at the given time.</summary>
    public FormTrial? BestByTime => Best(trial => trial.AtTime);

    /// <summary>The observed plant's cover over the best, at the given weight.</summary>
    public double? CoverRatio => Observed.AtWeight?.Cover / BestByWeight?.AtWeight?.Cover;

    /// <summary>The same at the given time.</summary>
    public double? CoverRatioByTime => Observed.AtTime?.Cover / BestByTime?.AtTime?.Cover;

    /// <summary>Where the best p by weight lies.</summary>
    public FormOptimum? Optimum => BestByWeight?.P switch
    {
        null => null,
        0 => FormOptimum.Horizontal,
        >= HighestTrial => FormOptimum.Vertical,
        _ => FormOptimum.Intermediate,
    };

    /// <summary>
    /// 100 stages for each traced p, the observed first, until both the weight and the time are reached.
    /// </summary>
    public IReadOnlyList<PlantState> Growth { get; internal init; } = [];

    /// <summary>The observed plant at widths that rise by a fifth (fig. 4.4b).</summary>
    internal IReadOnlyList<LeafCounts> Calibration { get; init; } = [];

    /// <summary>log₁₀ variance against log₁₀ mean of the leaves in a cell, as the model plant grows.</summary>
    public LogLine? SimulatedTaylorLine { get; internal init; }

    /// <summary>Compares the forms that a plant could take.</summary>
    /// <exception cref="UnsuitableDataException">The constants are too extreme to compute with.</exception>
    public static PlantForm Of(PlantTraits? traits = null, FormSettings? settings = null)
    {
        (traits, settings) = (traits ?? new PlantTraits(), settings ?? new FormSettings());
        Check(traits, settings);
        var grid = Enumerable.Range(0, 101).Select(i => i / 20.0)
            .Concat(Enumerable.Range(6, HighestTrial - 5).Select(p => (double)p));
        double[] tried = [.. grid.Where(p => Math.Abs(p - traits.P) > 1e-12).Append(traits.P).Order()];
        var trials = new FormTrial[tried.Length];
        Cores.For(tried.Length, i => trials[i] = Try(traits, tried[i], settings), settings.CancellationToken);

        double[] traced = [.. settings.Curves.Prepend(traits.P).Distinct()];
        var curves = new PlantState[traced.Length][];
        Cores.For(traced.Length, i => curves[i] = Trace(traits, traced[i], settings), settings.CancellationToken);

        var plant = new GrowingPlant(traits, traits.P);
        LeafCounts[] calibration =
        [
            .. Enumerable.Range(0, settings.Steps).Select(j => Count(plant, j * Math.Log(1.2))),
        ];
        return new PlantForm
        {
            Traits = traits,
            Trials = trials,
            Growth = [.. curves.SelectMany(curve => curve)],
            Calibration = calibration,
            SimulatedTaylorLine = LeafCounts.TaylorLine(calibration) is { } line
                ? new(line.Intercept, line.Slope)
                : null,
        };
    }

    /// <summary>
    /// The leaves that a plant has in the cell at a column and a row from the central one (fig. 4.2).
    /// </summary>
    internal Func<int, int, double> LeavesInCells(PlantState plant)
    {
        var disc = new DiscOnGrid(plant.Width / Traits.Cell / 2, Traits.Shape == PlantShape.Cone);
        return (column, row) => plant.Leaves * disc.Share(column, row);
    }

    private static void Check(PlantTraits traits, FormSettings settings)
    {
        traits.Check();
        Require.That(settings.Weight > traits.InitialWeight, settings.Weight, "be above the initial weight");
        Require.Positive(settings.Time);
        Require.That(settings.Steps is >= 3 and <= 14, settings.Steps, "be from 3 to 14");
        foreach (var p in settings.Curves)
        {
            Require.That(p is >= 0 and <= PlantTraits.LargestP, p, "be from 0 to 100", nameof(settings.Curves));
        }
    }

    private static FormTrial Try(PlantTraits traits, double p, FormSettings settings)
    {
        var plant = new GrowingPlant(traits, p);
        var late = plant.ExtentAtTime(settings.Time, settings.CancellationToken);
        return new FormTrial
        {
            P = p,
            AtWeight = plant.ExtentAtWeight(settings.Weight) is { } heavy ? plant.State(heavy) : null,
            AtTime = late is { } extent ? plant.State(extent, settings.Time) : null,
        };
    }

    private static PlantState[] Trace(PlantTraits traits, double p, FormSettings settings)
    {
        var (plant, stop) = (new GrowingPlant(traits, p), settings.CancellationToken);
        double?[] ends = [plant.ExtentAtWeight(settings.Weight), plant.ExtentAtTime(settings.Time, stop)];
        return plant.Curve(ends.Max() ?? Math.Log(WidestInCells), stop);
    }

    private static LeafCounts Count(GrowingPlant plant, double extent)
    {
        var (disc, leaves) = (plant.Disc(extent), plant.Leaves(extent));
        var cells = Enumerable.Range(0, LeafCounts.Cells).Select(i => leaves * disc.Share(i / 11 - 5, i % 11 - 5));
        return LeafCounts.Of(plant.Width(extent), [.. cells]);
    }

    private FormTrial? Best(Func<FormTrial, PlantState?> state) =>
        Trials.Where(trial => state(trial) is not null).MaxBy(trial => state(trial)?.Cover);
}
