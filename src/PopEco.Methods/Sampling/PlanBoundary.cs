using PopEco.Methods.Statistics;

namespace PopEco.Methods.Sampling;

/// <summary>The two lines between a class and the next. Sampling goes on while the total lies between them.</summary>
public abstract record PlanBoundary
{
    private protected PlanBoundary()
    {
    }

    /// <summary>The total per unit that divides the two classes when a decision is forced.</summary>
    public double Slope { get; internal init; }

    /// <summary>The density, or share, at which calling the field high is the error of risk α.</summary>
    public double Low { get; internal init; }

    /// <summary>The density, or share, at which calling it low is the error of risk β.</summary>
    public double High { get; internal init; }

    /// <summary>The share of occupied units at <see cref="Low"/>; null in a plan that counts.</summary>
    public double? LowProportion { get; internal init; }

    /// <summary>The share of occupied units at <see cref="High"/>; null in a plan that counts.</summary>
    public double? HighProportion { get; internal init; }

    /// <summary>The total at or below which a field is on the low side, after some units.</summary>
    public abstract double Lower(double units);

    /// <summary>The total at or above which it is on the high side.</summary>
    public abstract double Upper(double units);
}

/// <summary>Iwao's lines: normal limits for the total at one critical density, which is both Low and High.</summary>
public sealed record IwaoBoundary : PlanBoundary
{
    internal IwaoBoundary(double variance, SequentialSettings settings) =>
        (Variance, ZAbove, ZBelow) = (variance, -Quantiles.Normal(settings.Alpha), -Quantiles.Normal(settings.Beta));

    /// <summary>The variance of one unit at the critical density.</summary>
    public double Variance { get; }

    private double ZAbove { get; }

    private double ZBelow { get; }

    /// <summary>The units after which an undecided field's density is known to within a distance.</summary>
    public double UnitsWithin(double distance)
    {
        Require.Positive(distance);
        return PlanRules.Up(Math.Pow(Math.Max(ZAbove, ZBelow) / distance, 2) * Variance);
    }

    /// <inheritdoc/>
    public override double Lower(double units) => units * Slope - ZBelow * Math.Sqrt(units * Variance);

    /// <inheritdoc/>
    public override double Upper(double units) => units * Slope + ZAbove * Math.Sqrt(units * Variance);
}
