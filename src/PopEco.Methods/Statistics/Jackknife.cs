namespace PopEco.Methods.Statistics;

/// <summary>Standard errors from leaving out one unit at a time.</summary>
internal static class Jackknife
{
    /// <summary>Null with fewer than two units, or when a statistic is not finite.</summary>
    /// <param name="leftOut">The statistic without each unit.</param>
    /// <param name="frequencies">How many units give each of those values; empty for one each.</param>
    public static double? StandardError(ReadOnlySpan<double> leftOut, ReadOnlySpan<double> frequencies = default)
    {
        Moments moments = default;
        for (var i = 0; i < leftOut.Length; i++)
        {
            moments = moments.With(leftOut[i], frequencies.IsEmpty ? 1 : frequencies[i]);
        }

        var error = Math.Sqrt((moments.Count - 1) / moments.Count * moments.SumOfSquares);
        return moments.Count >= 2 && double.IsFinite(error) ? error : null;
    }

    /// <summary>The acceleration of a BCa interval, from the skew of the statistics; 0 when it is undefined.</summary>
    public static double Acceleration(ReadOnlySpan<double> leftOut)
    {
        var moments = Moments.Of(leftOut);
        double cubes = 0;
        foreach (var value in leftOut)
        {
            cubes += Math.Pow(moments.Mean - value, 3);
        }

        var acceleration = cubes / (6 * Math.Pow(moments.SumOfSquares, 1.5));
        return double.IsFinite(acceleration) ? acceleration : 0;
    }
}
