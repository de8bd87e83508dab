namespace PopEco.Methods;

/// <summary>A value with its standard error and confidence limits. Whatever the data leave undefined is null.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Its standard error, where the method gives one.</param>
/// <param name="Lower">The lower confidence limit.</param>
/// <param name="Upper">The upper confidence limit; null also when it is infinite.</param>
public readonly record struct Estimate(
    double? Value,
    double? StandardError = null,
    double? Lower = null,
    double? Upper = null)
{
    /// <summary>The estimate in other units; the factor must be positive.</summary>
    internal Estimate Times(double factor) =>
        new(Value * factor, StandardError * factor, Lower * factor, Upper * factor);

    internal Estimate Plus(double shift) => new(Value + shift, StandardError, Lower + shift, Upper + shift);

    /// <summary>One minus a share, with its limits swapped.</summary>
    internal Estimate Complement() => new(1 - Value, StandardError, 1 - Upper, 1 - Lower);

    /// <summary>Cuts the limits, not the value, to the range of the parameter.</summary>
    internal Estimate WithLimitsWithin(double minimum, double maximum) => this with
    {
        Lower = Lower is { } lower ? Math.Clamp(lower, minimum, maximum) : null,
        Upper = Upper is { } upper ? Math.Clamp(upper, minimum, maximum) : null,
    };
}
