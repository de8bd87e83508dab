using MathNet.Numerics.Statistics;

namespace PopEco.Validation.Harness;

/// <summary>What one sample adds to a figure.</summary>
/// <param name="IsHit">Whether the interval covered, or the test rejected; null when there was none.</param>
/// <param name="Error">The estimate's error as a share of the truth.</param>
internal readonly record struct Reading(bool? IsHit, double? Error = null)
{
    /// <summary>An open limit covers on its side. With both open there is no interval.</summary>
    public static Reading Of(Estimate estimate, double truth)
    {
        var hasInterval = estimate.Lower is not null || estimate.Upper is not null;
        var misses = truth < estimate.Lower || truth > estimate.Upper;
        return new Reading(hasInterval ? !misses : null, estimate.Value / truth - 1);
    }
}

/// <summary>A figure over all the samples of a scenario.</summary>
/// <param name="Samples">The samples drawn.</param>
/// <param name="Refused">Those that the library would not analyse.</param>
/// <param name="Answered">Those that got the interval or test.</param>
/// <param name="Hits">Those among them that were covered, or rejected.</param>
/// <param name="MeanError">The mean relative error of the estimates.</param>
/// <param name="MedianError">Its median.</param>
internal sealed record Tally(int Samples, int Refused, int Answered, int Hits, double? MeanError, double? MedianError)
{
    public double Share => (double)Hits / Answered;

    public int Unanswered => Samples - Refused - Answered;

    /// <summary>Sums the readings, of which a refused sample's is null.</summary>
    public static Tally Of(IReadOnlyList<Reading?> readings)
    {
        double[] errors = [.. readings.Select(reading => reading?.Error).OfType<double>()];
        return new Tally(
            readings.Count,
            readings.Count(reading => reading is null),
            readings.Count(reading => reading?.IsHit is not null),
            readings.Count(reading => reading?.IsHit == true),
            errors.Length > 0 ? errors.Average() : null,
            errors.Length > 0 ? errors.Median() : null);
    }
}
