using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Morisita's Iδ of two or more individuals. What depends on Iδ − 1 is worked on the scale of X², where huge counts
/// lose no digits.
/// </summary>
/// <param name="Units">q.</param>
/// <param name="Total">N.</param>
/// <param name="SharedPairs">Σ x(x − 1).</param>
/// <param name="ChiSquare">X² = (q − 1) s²/m = Iδ (N − 1) + q − N.</param>
internal sealed record MorisitaIndex(double Units, double Total, double SharedPairs, double ChiSquare)
{
    public double Value => Units * SharedPairs / (Total * (Total - 1));

    /// <summary>The Iδ of the most even arrangement: 2n′q (N − (n′ + 1) q/2)/(N(N − 1)), n′ = ⌊N/q⌋.</summary>
    public double Minimum
    {
        get
        {
            var each = Math.Floor(Total / Units);
            return 2 * each * Units * (Total - (each + 1) * Units / 2) / (Total * (Total - 1));
        }
    }

    /// <summary>Hδ′ = (Iδ − I₀)/(1 − I₀), for an Iδ below 1.</summary>
    public double Uniformity
    {
        get
        {
            var remainder = Total % Units;
            var evenChiSquare = remainder * (Units - remainder) / Total;
            var isMostEven = ChiSquare <= evenChiSquare * (1 + 1e-14);
            return isMostEven ? 0 : (ChiSquare - evenChiSquare) / (Units - 1 - evenChiSquare);
        }
    }

    /// <summary>The Iδ that goes with a value of X².</summary>
    public double At(double chiSquare) => (chiSquare - Units + Total) / (Total - 1);

    /// <summary>The range of Iδ under randomness.</summary>
    public (double Lower, double Upper) RandomRange(double level)
    {
        var (lower, upper) = ChiSquareRange(level);
        return (At(lower), At(upper));
    }

    /// <summary>Smith-Gill's scale, as vegan computes it.</summary>
    public double Standardised(double level)
    {
        var df = Units - 1;
        var (lower, upper) = ChiSquareRange(level);
        if (ChiSquare >= df)
        {
            return ChiSquare <= upper
                ? 0.5 * (ChiSquare - df) / (upper - df)
                : 0.5 + 0.5 * (ChiSquare - upper) / (Total * df - upper);
        }

        return ChiSquare >= lower
            ? -0.5 * (ChiSquare - df) / (lower - df)
            : -0.5 + 0.5 * (ChiSquare - lower) / (lower - Units + Total);
    }

    private (double Lower, double Upper) ChiSquareRange(double level) =>
        (Quantiles.ChiSquare((1 - level) / 2, Units - 1), Quantiles.ChiSquare((1 + level) / 2, Units - 1));
}
