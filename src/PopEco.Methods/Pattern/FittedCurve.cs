namespace PopEco.Methods.Pattern;

/// <summary>One of several rival curves fitted to the same samples. Its members are null if it has no fit.</summary>
/// <typeparam name="TModel">The names of the rivals.</typeparam>
public sealed record FittedCurve<TModel>
    where TModel : struct, Enum
{
    /// <summary>Which curve this is.</summary>
    public TModel Model { get; internal init; }

    /// <summary>The residual sum of squares, on the log scale of the fit.</summary>
    public double? Rss { get; internal init; }

    /// <summary>The share of the scatter that the curve explains; negative when a level line does better.</summary>
    public double? RSquared { get; internal init; }

    /// <summary>n ln(RSS/n) + 6; null for a curve that passes through every point.</summary>
    public double? Aic { get; internal init; }

    /// <summary>The AIC less that of the best curve.</summary>
    public double? DeltaAic { get; internal init; }

    internal Func<double, double>? Curve { get; init; }

    /// <summary>
    /// The fitted variance, or share of occupied units, at a positive mean; null where there is none.
    /// </summary>
    public double? At(double mean) => Curve?.Invoke(mean) is >= 0 and < double.PositiveInfinity and var y ? y : null;
}
