using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Community;

/// <summary>
/// Preston's (1948) normal curve of log₂ abundance, fitted by maximum likelihood with its veil at −1.
/// </summary>
public sealed record PrestonCurve
{
    /// <summary>With the mode this many widths behind the veil, the peak passes the range of a double.</summary>
    private const double DeepestMode = -37;

    /// <summary>The log₂ abundance at the peak.</summary>
    public double Mode { get; internal init; }

    /// <summary>The standard deviation, in octaves.</summary>
    public double Width { get; internal init; }

    /// <summary>The species in an octave at the mode.</summary>
    public double Peak { get; internal init; }

    /// <summary>The species in an octave at a log₂ abundance.</summary>
    internal double At(double octave) => Peak * Math.Exp(-Math.Pow((octave - Mode) / Width, 2) / 2);

    /// <summary>The likeliest curve has the sample's mean and variance; null when no cut normal has those.</summary>
    internal static PrestonCurve? Of(Abundances sample)
    {
        var aboveVeil = sample.Classes.Aggregate(
            default(Moments), (moments, item) => moments.With(Math.Log2(item.Count) + 1, item.Species));
        var relativeVariance = aboveVeil.SumOfSquares / aboveVeil.Count / (aboveVeil.Mean * aboveVeil.Mean);

        // Both are in widths from the veil.
        static double MeanFor(double mode) =>
            mode + Math.Exp(-mode * mode / 2) / Constants.Sqrt2Pi / Tails.NormalLower(mode);
        double Excess(double mode) =>
            (1 + (mode - MeanFor(mode)) * MeanFor(mode)) / Math.Pow(MeanFor(mode), 2) - relativeVariance;

        if (relativeVariance == 0 || Excess(DeepestMode) <= 0)
        {
            return null;
        }

        var best = Roots.Between(Excess, DeepestMode, 2 / Math.Sqrt(relativeVariance));
        var width = aboveVeil.Mean / MeanFor(best);
        var peak = sample.Richness / (Constants.Sqrt2Pi * width * Tails.NormalLower(best));
        return new PrestonCurve { Mode = best * width - 1, Width = width, Peak = peak };
    }
}
