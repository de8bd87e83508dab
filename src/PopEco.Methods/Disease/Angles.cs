using PopEco.Methods.Statistics;

namespace PopEco.Methods.Disease;

/// <summary>The scale arcsin √x, on which shares have about equal variance.</summary>
internal static class Angles
{
    public static double Of(double share) => Math.Asin(Math.Sqrt(Math.Clamp(share, 0, 1)));

    /// <summary>Null when the angles are all equal.</summary>
    public static double? RSquared(double rss, double[] angles) =>
        Moments.Of(angles).SumOfSquares is > 0 and var total ? 1 - rss / total : null;

    /// <summary>The root mean square difference of angles; null without a pair.</summary>
    public static double? Rmse(IEnumerable<(double? Observed, double? Fitted)> shares)
    {
        var meanSquare = shares.Average(pair =>
            pair is ({ } observed, { } fitted) ? Math.Pow(Of(observed) - Of(fitted), 2) : (double?)null);
        return meanSquare is { } known ? Math.Sqrt(known) : null;
    }
}
