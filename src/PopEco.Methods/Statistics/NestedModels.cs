namespace PopEco.Methods.Statistics;

/// <summary>Comparisons of models fitted to the same data.</summary>
internal static class NestedModels
{
    /// <summary>F = (rise/df)/scale; null without degrees of freedom or without scatter.</summary>
    /// <param name="rise">The smaller model's sum of squares or deviance, less the larger one's.</param>
    /// <param name="df">The number of parameters dropped.</param>
    /// <param name="scale">The larger model's residual variance or dispersion.</param>
    /// <param name="df2">The larger model's residual degrees of freedom.</param>
    public static HypothesisTest? FTest(double rise, double df, double? scale, double df2) =>
        df > 0 && df2 > 0 && scale > 0 && Math.Max(0, rise) / df / scale is { } f && double.IsFinite(f)
            ? HypothesisTest.F(f, df, df2)
            : null;
}
