using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>Bailey's (1951) adjusted estimates from three successive occasions.</summary>
public sealed record TripleCatch
{
    /// <summary>The population on the middle occasion, with cautious limits; never below the catch.</summary>
    public Estimate Abundance { get; internal init; }

    /// <summary>The survival from the first occasion to the middle one, at most 1.</summary>
    public double Survival { get; internal init; }

    /// <summary>The population on the last occasion over the survivors from the middle one, at least 1.</summary>
    public double Dilution { get; internal init; }

    internal static TripleCatch? Around(int i, Trellis all, double level, RangeKeeper keeper)
    {
        if (i == 0 || i == all.Count - 1)
        {
            return null;
        }

        var (into, onward, across) = (all.Cells[i - 1][i], all.Cells[i][i + 1], all.Cells[i - 1][i + 1]);
        if (into * onward * across == 0)
        {
            return null;
        }

        var (caught, occasion) = (all.Caught[i], i + 1);
        var survivingMarks = all.Released[i] * across / (onward + 1);
        var size = survivingMarks * (caught + 1) / (into + 1);
        var factor =
            Math.Exp(Quantiles.TwoSidedNormal(level) * Math.Sqrt(1 / into + 1 / onward + 1 / across - 1 / caught));
        var abundance = new Estimate(size, null, size / factor, size * factor);
        var dilution = into * (all.Caught[i + 1] + 1) / (caught * (across + 1));
        return new TripleCatch
        {
            Abundance = keeper.AtLeast(BoundedQuantity.TripleCatch, abundance, caught, occasion),
            Survival = keeper.AtMostOne(BoundedQuantity.TripleSurvival, survivingMarks / all.Released[i - 1], occasion),
            Dilution = keeper.AtLeast(BoundedQuantity.TripleDilution, dilution, 1, occasion),
        };
    }
}
