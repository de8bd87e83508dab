using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>The settings of an <see cref="Allometry"/>.</summary>
public sealed record AllometrySettings
{
    /// <summary>The method of the main line, and of the groups' lines.</summary>
    public LineMethod Method { get; init; } = LineMethod.ReducedMajorAxis;

    /// <summary>The slope to test; not 0.</summary>
    public double Slope { get; init; } = 1;

    /// <summary>A label for each pair, to compare the slopes of groups.</summary>
    public IReadOnlyList<string>? Groups { get; init; }

    /// <summary>The values of X to predict Y for.</summary>
    public IReadOnlyList<double> At { get; init; } = [];

    /// <summary>The level of the intervals.</summary>
    public double Level { get; init; } = 0.95;
}

/// <summary>The line of one group.</summary>
public sealed record GroupLine
{
    internal GroupLine(string group, ScalingLine line) => (Group, Line) = (group, line);

    /// <summary>The group's label.</summary>
    public string Group { get; }

    /// <summary>Its line.</summary>
    public ScalingLine Line { get; }
}

/// <summary>Y at a given X, by least squares.</summary>
public sealed record ScalingPrediction
{
    /// <summary>The X.</summary>
    public double X { get; internal init; }

    /// <summary>The median Y, with the limits of one new individual.</summary>
    public Estimate Median { get; internal init; }

    /// <summary>The mean Y, which is the one to add up over many individuals.</summary>
    public double? Mean { get; internal init; }
}

/// <summary>How one measurement scales with another: Y = 10ᵃ Xᵇ.</summary>
/// <remarks>Yamamura's thesis, eqs 4.4 to 4.7; Warton et al. (2006), Biological Reviews 81: 259–291.</remarks>
public sealed record Allometry
{
    private Allometry(ScalingLine line) => Line = line;

    /// <summary>The line of the chosen method, through all pairs.</summary>
    public ScalingLine Line { get; }

    /// <summary>The line of each method.</summary>
    public IReadOnlyList<ScalingLine> Lines { get; internal init; } = [];

    /// <summary>The groups' lines, in order of first appearance.</summary>
    public IReadOnlyList<GroupLine> Groups { get; internal init; } = [];

    /// <summary>
    /// The reduced major axis slope that suits all groups best; undefined if one of them fits perfectly.
    /// </summary>
    public Estimate CommonSlope { get; internal init; }

    /// <summary>The χ² test that the groups share that slope.</summary>
    public HypothesisTest? CommonSlopeTest { get; internal init; }

    /// <summary>The F test of a squared term in the least-squares line.</summary>
    public HypothesisTest? CurvatureTest { get; internal init; }

    /// <summary>The predictions, in the order asked.</summary>
    public IReadOnlyList<ScalingPrediction> Predictions { get; internal init; } = [];

    /// <summary>Fits the lines to raw measurements, all above 0.</summary>
    /// <exception cref="UnsuitableDataException">
    /// All pairs or a group's are under three, or X or Y is constant.
    /// </exception>
    public static Allometry Of(IReadOnlyList<double> x, IReadOnlyList<double> y, AllometrySettings? settings = null)
    {
        settings ??= new AllometrySettings();
        Require.That(settings.Slope != 0, settings.Slope, "not be 0");
        Require.Level(settings.Level);
        Require.SameLength(x.Count, settings.Groups?.Count ?? x.Count, nameof(settings));
        ScalingLine Fit(LogScatter points, LineMethod method) => points.Fit(method, settings.Slope, settings.Level);

        var all = new LogScatter(x, y, "x", "y");
        var groups = (settings.Groups ?? []).Index()
            .GroupBy(row => row.Item, row => row.Index)
            .Select(rows => (Name: rows.Key, Points: new LogScatter(
                [.. rows.Select(i => x[i])], [.. rows.Select(i => y[i])], "x", "y", $" in group \"{rows.Key}\"")))
            .ToList();
        var (slope, test) = CommonAxis(groups.ConvertAll(group => group.Points), settings.Level);
        return new Allometry(Fit(all, settings.Method))
        {
            Lines = [.. Enum.GetValues<LineMethod>().Select(method => Fit(all, method))],
            Groups = groups.ConvertAll(group => new GroupLine(group.Name, Fit(group.Points, settings.Method))),
            CommonSlope = slope,
            CommonSlopeTest = test,
            CurvatureTest = all.TestCurvature(),
            Predictions = [.. settings.At.Select(at => Predict(all, at, settings.Level))],
        };
    }

    private static ScalingPrediction Predict(LogScatter points, double at, double level)
    {
        Require.Positive(at);
        var log = points.Line.PredictionAt(Math.Log10(at), level).Times(Math.Log(10));
        var variance = points.Line.ResidualVariance * Math.Pow(Math.Log(10), 2);
        return new ScalingPrediction
        {
            X = at,
            Median = LogScale.Back(points.IsPerfect ? log with { Lower = log.Value, Upper = log.Value } : log),
            Mean = LogScale.Back(log.Value + variance / 2),
        };
    }

    private static (Estimate Slope, HypothesisTest? Test) CommonAxis(List<LogScatter> groups, double level)
    {
        if (groups.Count == 0 || groups.Exists(group => group.IsPerfect))
        {
            return default;
        }

        double Deviance(double logSlope) => groups.Sum(group =>
            (group.X.Length - 2.5) * Math.Log(1 + group.Discord(LineMethod.ReducedMajorAxis, Math.Exp(logSlope))));

        // Each group makes a dip at its own slope, and the deviance only rises beyond them all.
        double[] own = [.. groups.Select(group => Math.Log(group.SpreadRatio))];
        var (low, high) = (own.Min(), own.Max());
        double[] grid = [low - 100, .. Valleys.Grid(low - 0.1, high + 0.1, 50), .. own.Take(200), high + 100];
        var valleys = new Valleys(Deviance, [.. grid.Distinct().Order()]);
        var (from, to) = valleys.Limits(valleys.Best.Value + Quantiles.ChiSquare(level, 1));
        var test = groups.Count > 1 ? HypothesisTest.ChiSquare(valleys.Best.Value, groups.Count - 1) : null;
        var size = LogScale.Back(new Estimate(valleys.Best.X, null, from, to));
        return groups.Sum(group => group.Line.SumOfProducts / (group.X.Length - 1)) switch
        {
            > 0 => (size, test),
            < 0 => (new Estimate(-size.Value, null, -size.Upper, -size.Lower), test),
            _ => (default, test),
        };
    }
}
