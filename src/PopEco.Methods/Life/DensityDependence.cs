using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>Whether a stage's k rises with the number N that enters it. All is null when N never changes.</summary>
public sealed record DensityDependence
{
    /// <summary>The slope of k on log₁₀ N: Yamamura's eq. 5.3 with its sign reversed.</summary>
    public Estimate Slope { get; internal init; }

    /// <summary>The t test of that slope; null when k never changes.</summary>
    public HypothesisTest? Test { get; internal init; }

    /// <summary>The slope of log₁₀ N on log₁₀ of the next stage's N; null when that never changes.</summary>
    public Estimate ReverseSlope { get; internal init; }

    /// <summary>Whether Varley and Gradwell's two regressions agree, so that error in N is not the cause.</summary>
    public bool? IsConfirmed { get; internal init; }

    /// <summary>log₁₀ N in each life table.</summary>
    internal IReadOnlyList<double> LogEntering { get; init; } = [];

    internal static DensityDependence Of(double[] logEntering, double[] logNext, StageContribution stage, double level)
    {
        if (Regress(logEntering, [.. stage.Parts]) is not { } line)
        {
            return new DensityDependence { LogEntering = logEntering };
        }

        var slope = stage.IsConstant ? new Estimate(0, 0, 0, 0) : line.SlopeEstimate(level);
        var reverse = Regress(logNext, logEntering)?.SlopeEstimate(level) ?? default;
        return new DensityDependence
        {
            Slope = slope,
            Test = stage.IsConstant ? null : line.TestSlope(),
            ReverseSlope = reverse,
            IsConfirmed = slope.Lower > 0 && (reverse.Lower > 1 || reverse.Upper < 0),
            LogEntering = logEntering,
        };
    }

    /// <summary>The ends of the line of log₁₀ survival on log₁₀ N in some tables; none if N is fixed.</summary>
    internal (double LogEntering, double LogSurvival)[] LineThrough(IReadOnlyList<int> tables, StageContribution stage)
    {
        double[] x = [.. tables.Select(table => LogEntering[table])];
        return Regress(x, [.. tables.Select(table => -stage.Parts[table])]) is { } line
            ? [(x.Min(), line.At(x.Min())), (x.Max(), line.At(x.Max()))]
            : [];
    }

    private static Line? Regress(double[] x, double[] y) =>
        Moments.Of(x).Variance >= StageContribution.NoVariance ? Line.Fit(x, y) : null;
}
