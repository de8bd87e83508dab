using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>Days = K/(T − T0), with one developmental zero T0 and a thermal constant K for each stage.</summary>
/// <remarks>Yamamura's thesis, section V.3.</remarks>
public sealed record DegreeDays
{
    private const int MostStages = 200;

    /// <summary>T0, with profile limits. A limit that is not reached is null.</summary>
    public Estimate DevelopmentalZero { get; internal init; }

    /// <summary>The stages, in order of first appearance.</summary>
    public IReadOnlyList<ThermalConstant> Stages { get; internal init; } = [];

    /// <summary>The sum of the stages' constants.</summary>
    public Estimate TotalConstant { get; internal init; }

    /// <summary>The F test of one zero against one for each stage; null without the data or scatter for it.</summary>
    public HypothesisTest? CommonZero { get; internal init; }

    /// <summary>The residual degrees of freedom. With none there are no standard errors or limits.</summary>
    public int Df { get; internal init; }

    /// <summary>Fits the law by least squares. Every development time weighs the same.</summary>
    /// <exception cref="UnsuitableDataException">No stage has two temperatures, or warmth speeds none.</exception>
    public static DegreeDays Of(IReadOnlyList<DevelopmentTime> times, DegreeDaySettings? settings = null)
    {
        settings ??= new DegreeDaySettings();
        Require.Level(settings.Level);
        var stages = StagesOf(times, settings);
        var fit = new ThermalFit(stages, settings.FitOn);
        double[] constants = [.. stages.Select(fit.Constant)];
        Check(fit, stages, constants);

        var df = stages.Sum(stage => stage.Times.Count) - stages.Count - 1;
        var covariance = df > 0 ? fit.Covariance(df) : null;
        Estimate OnLogScale(double value, double? error) =>
            error is { } known ? Intervals.OnLogScale(value, known / value, df, settings.Level) : new Estimate(value);

        return new DegreeDays
        {
            DevelopmentalZero = covariance is null
                ? new Estimate(fit.Zero)
                : fit.ZeroLimits(df, settings.Level).Around(fit.Zero, covariance.StandardError(0)),
            Stages =
            [
                .. stages.Select((stage, i) =>
                    Describe(stage, OnLogScale(constants[i], constants[i] * covariance?.StandardError(i + 1)))),
            ],
            TotalConstant = OnLogScale(constants.Sum(), covariance?.StandardError([0, .. constants])),
            CommonZero = TestCommonZero(stages.FindAll(stage => stage.Cells.Length > 1), settings.FitOn),
            Df = df,
        };
    }

    /// <summary>The days that a stage takes at a constant temperature; null at or below the zero.</summary>
    public double? Days(ThermalConstant stage, double temperature) =>
        temperature > DevelopmentalZero.Value ? stage.Constant.Value / (temperature - DevelopmentalZero.Value) : null;

    private static List<ThermalStage> StagesOf(IReadOnlyList<DevelopmentTime> times, DegreeDaySettings settings)
    {
        bool IsUsed(DevelopmentTime time) => settings.Includes(time.Temperature);

        foreach (var time in times.Where(IsUsed))
        {
            Require.Finite(time.Temperature, nameof(times));
            Require.Positive(time.Days, nameof(times));
        }

        var stages = times.GroupBy(time => time.Stage)
            .Select(stage => new ThermalStage(stage.Key, [.. stage.Where(IsUsed)], settings.FitOn))
            .Where(stage => stage.Times.Count > 0)
            .ToList();
        if (!stages.Exists(stage => stage.Cells.Length > 1))
        {
            var bounds = times.All(IsUsed) ? "" : " within the bounds set";
            throw new UnsuitableDataException(
                $"No stage was reared at two or more temperatures{bounds}, and one temperature cannot give both a "
                + "developmental zero and a thermal constant.");
        }

        return stages.Count <= MostStages ? stages : throw new UnsuitableDataException(
            $"There are {stages.Count} stages, and at most {MostStages} can be fitted. Check the column of stages.");
    }

    private static void Check(ThermalFit fit, List<ThermalStage> stages, double[] constants)
    {
        if (fit.IsOnBound && (!fit.IsAtTop || constants.Any(constant => !(constant > 0))))
        {
            throw new UnsuitableDataException(
                "Development is hardly or no faster at the warmer temperatures, so there is no developmental zero "
                + $"within {ThermalFit.Reach} degrees below them. Leave out any that are too hot, and check that "
                + "days and rates are not mixed up.")
            { Setting = nameof(DegreeDaySettings.MaxTemperature) };
        }

        var unfit = Array.FindIndex(constants, constant => !(constant > 0 && double.IsFinite(constant)));
        if (fit.IsOnBound || unfit >= 0)
        {
            var stage = unfit >= 0 && stages[unfit].Name is { } name ? $" ({name})" : "";
            throw new UnsuitableDataException(
                $"The best developmental zero, {fit.Zero:G4}, is not below temperatures at which development was "
                + $"completed{stage}. Check the coolest rearings, or leave them out.")
            { Setting = nameof(DegreeDaySettings.MinTemperature) };
        }
    }

    private static ThermalConstant Describe(ThermalStage stage, Estimate constant)
    {
        var line = Line.Fit(
            [.. stage.Times.Select(time => time.Temperature)], [.. stage.Times.Select(time => 1 / time.Days)]);
        var rising = line?.Slope > 0 ? line : null;
        return new ThermalConstant
        {
            Stage = stage.Name,
            Rearings = stage.Times.Count,
            Temperatures = stage.Cells.Length,
            Constant = constant,
            LinearZero = -rising?.Intercept / rising?.Slope,
            LinearConstant = 1 / rising?.Slope,
            SlowsWhenHottest = stage.Cells is [.., var next, var hottest]
                && hottest.MeanRate < next.MeanRate * (1 - 1e-12),
        };
    }

    private static HypothesisTest? TestCommonZero(List<ThermalStage> stages, DevelopmentScale scale)
    {
        var df = stages.Sum(stage => stage.Times.Count) - 2 * stages.Count;
        if (stages.Count < 2 || df < 1)
        {
            return null;
        }

        var apart = stages.Sum(stage => new ThermalFit([stage], scale).Rss);
        var size = stages.SelectMany(stage => stage.Cells)
            .Sum(cell => Math.Pow(cell.Values.Mean, 2) * cell.Values.Count);

        // Exact data leave only the error of the search, and a ratio of such errors is no test.
        return apart > 1e-16 * size
            ? NestedModels.FTest(new ThermalFit(stages, scale).Rss - apart, stages.Count - 1, apart / df, df)
            : null;
    }
}
