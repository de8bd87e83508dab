namespace PopEco.Analyses.Abundance;

/// <summary>What can go wrong with a count for each unit of area or time.</summary>
internal static class CountRateWarnings
{
    public const string SkewedLimits =
        "limits are those of a Poisson count of equal precision, widened for the degrees of freedom and raised at the "
        + "upper end to allow for clumping";

    public const string Garwood =
        "Garwood, F. (1936) Fiducial limits for the Poisson distribution. Biometrika 28: 437-442.";

    /// <summary>Above this relative standard error the skewed interval tends to cover too seldom.</summary>
    private const double LargestPreciseError = 0.3;

    public static void Add(ResultBuilder result, string units, Estimate rate, bool isPoisson)
    {
        result.WarnIf(
            rate.Value == 0,
            "none-found",
            rate.Upper == 0
                ? "Nothing was found anywhere in the area."
                : "Nothing was found, which does not show that nothing is there. Report the upper limit.");
        result.WarnIf(
            isPoisson,
            "poisson-interval",
            $"No variation among {units} could be measured, so the interval assumes random (Poisson) counts. "
            + "It is too narrow if the individuals are aggregated.");
        result.WarnIf(
            rate.StandardError > LargestPreciseError * rate.Value,
            "imprecise",
            $"The standard error is {Show.Percent(rate.StandardError / rate.Value)} of the estimate. With so little "
            + $"information even this interval may be too short. To find how many {units} you need, use sampling "
            + "precision.");
    }
}
