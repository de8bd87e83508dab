using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>
/// The Jolly-Seber method, with the variances of Pollock and others (1990) and Manly's (1984) limits.
/// </summary>
internal static class JollySeber
{
    /// <summary>Manly's 95% multipliers, −1.6 and 2.4, are this ∓ 2.</summary>
    private const double ManlyShift = 0.4;

    public static JollySeberEstimates[] Of(Trellis latest, double level, RangeKeeper keeper)
    {
        var z = Quantiles.TwoSidedNormal(level);
        var rows = new JollySeberEstimates[latest.Count];
        var known = new Marks?[latest.Count];
        double toBeFound = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            var (m, r) = (latest.FoundOn(i), latest.FoundFrom(i));
            var missed = toBeFound - m;
            toBeFound = missed + r;
            rows[i] = new() { Recaptured = m, CaughtAgain = r, Missed = missed, Marked = i == 0 ? 0 : null };
            if (r > 0)
            {
                var marks = known[i] = new Marks(i + 1, latest.Caught[i], latest.Released[i], m, r, missed);
                rows[i] = WithAbundance(rows[i], marks, z, keeper);
            }
        }

        for (var i = 0; i + 1 < rows.Length; i++)
        {
            if (known[i] is { } now && known[i + 1] is { } next)
            {
                rows[i] = WithSurvival(rows[i], now, next, latest.Times[i + 1] - latest.Times[i], z, keeper);
                rows[i] = WithRecruits(rows[i], now, next, rows[i + 1].Abundance.Value, keeper);
            }
        }

        return rows;
    }

    private static JollySeberEstimates WithAbundance(JollySeberEstimates row, Marks now, double z, RangeKeeper keeper)
    {
        var (n, m, marked) = (now.Caught, now.Recaptured, now.Alive);
        row = row with { Marked = marked, CaptureProbability = marked > 0 ? m / marked : null };
        if (m == 0)
        {
            return row;
        }

        var knownAlive = n + now.Missed;
        var size = keeper.AtLeast(BoundedQuantity.Abundance, (n + 1) * marked / (m + 1), knownAlive, now.Occasion);
        var variance = size * (size - n) * (now.AfterRelease * now.G / marked + (size - marked) / (size * m));

        var p = n / size;
        var spread = Math.Sqrt((now.AfterRelease + 1) * now.H / (marked + 1) + (n - m) / ((m + 1) * (n + 1)));
        double Limit(double deviate)
        {
            var transformed = size * (1 - p / 2 + Math.Sqrt(1 - p)) / 2 * Math.Exp((ManlyShift + deviate) * spread);
            var l = Math.Max(n / 4, transformed);
            return Math.Pow(4 * l + n, 2) / (16 * l);
        }

        var (lower, upper) = (Math.Clamp(Limit(-z), knownAlive, size), Math.Max(Limit(z), size));
        return row with { Abundance = new Estimate(size, Root(variance), lower, upper).RoundedOutward() };
    }

    private static JollySeberEstimates WithSurvival(
        JollySeberEstimates row, Marks now, Marks next, double interval, double z, RangeKeeper keeper)
    {
        var raw = next.Alive / now.AfterRelease;
        var survival = keeper.AtMostOne(BoundedQuantity.Survival, raw, now.Occasion);
        var variance = raw * raw * (next.RelativeVariance + now.Uncaught * now.G / now.AfterRelease)
            + survival * (1 - survival) / now.AfterRelease;
        var logVariance = (next.Uncaught + 1) * (next.AfterRelease + 1) * next.H / Math.Pow(next.Alive + 1, 2)
            + (now.Uncaught + 1) * now.H / (now.AfterRelease + 1)
            + (1 - survival) / (next.Alive + 1);
        var factor = Math.Exp(z * Math.Sqrt(logVariance));
        return row with
        {
            Survival = new Estimate(survival, Root(variance), raw / factor, raw * factor).WithLimitsWithin(0, 1),
            RawSurvival = raw,
            SurvivalPerTime = Math.Pow(survival, 1 / interval),
        };
    }

    private static JollySeberEstimates WithRecruits(
        JollySeberEstimates row, Marks now, Marks next, double? nextAbundance, RangeKeeper keeper)
    {
        if (row is not { Abundance.Value: { } size, RawSurvival: { } phi } || nextAbundance is not { } nextSize)
        {
            return row;
        }

        var survivors = phi * (size - now.Caught + now.Released);
        var raw = nextSize - survivors;
        var unmarked = size - now.Alive;
        var variance = raw * raw * next.RelativeVariance
            + now.Uncaught * now.G * Math.Pow(phi * now.Released * unmarked / now.Alive, 2) / now.AfterRelease
            + (size - now.Caught) * survivors * unmarked * (1 - Math.Min(phi, 1)) / (size * now.AfterRelease)
            + next.UnmarkedVariance(nextSize)
            + phi * phi * now.UnmarkedVariance(size);
        var recruits = keeper.AtLeast(BoundedQuantity.Recruits, raw, 0, now.Occasion);
        return row with { Recruits = new Estimate(recruits, Root(variance)), RawRecruits = raw };
    }

    /// <summary>A variance that is 0 in exact arithmetic may come out just below it.</summary>
    private static double Root(double variance) => Math.Sqrt(Math.Max(0, variance));

    /// <summary>The marked animals of an occasion some of whose release was caught again.</summary>
    private sealed record Marks(
        int Occasion, double Caught, double Released, double Recaptured, double CaughtAgain, double Missed)
    {
        /// <summary>M − m.</summary>
        public double Uncaught => (Released + 1) * Missed / (CaughtAgain + 1);

        /// <summary>M.</summary>
        public double Alive => Recaptured + Uncaught;

        /// <summary>K = M − m + R.</summary>
        public double AfterRelease => Uncaught + Released;

        public double G => 1 / CaughtAgain - 1 / Released;

        public double H => 1 / (CaughtAgain + 1) - 1 / (Released + 1);

        /// <summary>V, the variance of M over its square.</summary>
        public double RelativeVariance => Uncaught * AfterRelease * G / (Alive * Alive);

        /// <summary>U.</summary>
        public double UnmarkedVariance(double size) => (size - Caught) * (size - Alive) / Recaptured;
    }
}
