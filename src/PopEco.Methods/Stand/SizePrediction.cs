namespace PopEco.Methods.Stand;

/// <summary>The mean size that a curve gives at a density.</summary>
public sealed record SizePrediction
{
    /// <summary>The density.</summary>
    public double Density { get; internal init; }

    /// <summary>The mean size, with profile limits if the curve was fitted.</summary>
    public Estimate Size { get; internal init; }

    /// <summary>Size times density.</summary>
    public double? Yield => Overflow.OrNull(Size.Value * Density);
}

/// <summary>A plot's mean size beside that of the fitted curve.</summary>
public sealed record FittedSize
{
    /// <summary>The density.</summary>
    public double Density { get; internal init; }

    /// <summary>The mean size observed.</summary>
    public double Size { get; internal init; }

    /// <summary>The mean size on the curve.</summary>
    public double? Fitted { get; internal init; }

    /// <summary>ln(observed/fitted).</summary>
    public double Residual { get; internal init; }

    internal static FittedSize Of(ShapeFit fit, double density, double size) => new()
    {
        Density = density,
        Size = size,
        Fitted = LogScale.Back(fit.LogSizeAt(density)),
        Residual = Math.Log(size) - fit.LogSizeAt(density),
    };
}
