using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Indices of how individuals are spread over sampling units. With fewer than two individuals only the mean and the
/// variance exist.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 2b; Yamamura's thesis, eqs 1.4, 1.6 and 3.24.</remarks>
public sealed record Dispersion
{
    private const int DefaultResamples = 9999;
    private const double LeastPairsForChiSquare = 5;
    private const double LongestListOfCounts = 1000;

    /// <summary>The number of sampling units, q.</summary>
    public double Units { get; internal init; }

    /// <summary>The number of individuals, N.</summary>
    public double Total { get; internal init; }

    /// <summary>The mean count m, with its standard error.</summary>
    public Estimate Mean { get; internal init; }

    /// <summary>The variance s², with divisor q − 1.</summary>
    public double Variance { get; internal init; }

    /// <summary>D = s²/m, which moves with density.</summary>
    public Estimate VarianceMeanRatio { get; internal init; }

    /// <summary>Morisita's Iδ = q Σx(x − 1)/(N(N − 1)): near 1 at random, higher when aggregated.</summary>
    public Estimate Morisita { get; internal init; }

    /// <summary>The Iδ of the most even arrangement possible.</summary>
    public double? MorisitaMinimum { get; internal init; }

    /// <summary>Morisita's Hδ′, from 0 (perfectly even) to 1 (random); null unless Iδ is below 1.</summary>
    public double? Uniformity { get; internal init; }

    /// <summary>The lower end of the range that Iδ takes under randomness.</summary>
    public double? MorisitaRandomLower { get; internal init; }

    /// <summary>The upper end of the range that Iδ takes under randomness.</summary>
    public double? MorisitaRandomUpper { get; internal init; }

    /// <summary>Iδ on Smith-Gill's scale from −1 to 1, on which the random range is ±0.5.</summary>
    public double? MorisitaStandardised { get; internal init; }

    /// <summary>Lloyd's m*: the others that the average individual shares its unit with.</summary>
    public Estimate MeanCrowding { get; internal init; }

    /// <summary>Lloyd's patchiness, m*/m.</summary>
    public Estimate Patchiness { get; internal init; }

    /// <summary>Kuno's C_A = (s² − m)/m².</summary>
    public Estimate KunoIndex { get; internal init; }

    /// <summary>The negative binomial's k by moments, 1/C_A; undefined unless the variance exceeds the mean.</summary>
    public Estimate MomentK { get; internal init; }

    /// <summary>The two-sided χ² test of randomness.</summary>
    public HypothesisTest? DispersionTest { get; internal init; }

    /// <summary>The same statistic against aggregation only.</summary>
    public HypothesisTest? MorisitaTest { get; internal init; }

    /// <summary>The two-sided test by simulation, made only when the counts are too sparse for χ².</summary>
    public HypothesisTest? SimulatedTest { get; internal init; }

    /// <summary>The verdict of the simulated test if there is one, and otherwise of the two-sided χ² test.</summary>
    public SpatialPattern Pattern { get; internal init; }

    /// <summary>Every count from 0 to the largest against the Poisson; past 1000, only the counts that occur.</summary>
    internal IReadOnlyList<ExpectedFrequency> Frequencies { get; init; } = [];

    /// <summary>Measures and tests the dispersion of counts.</summary>
    /// <param name="counts">The individuals in each unit, empty units included.</param>
    /// <param name="level">The level of the intervals and of the verdict.</param>
    /// <param name="resampling">The simulation for sparse counts; 9999 draws by default.</param>
    /// <exception cref="UnsuitableDataException">There are fewer than two units.</exception>
    public static Dispersion Of(CountSample counts, double level = 0.95, Resampling? resampling = null)
    {
        Require.Level(level);
        if (counts is not { Mean: { } mean, Variance: { } variance, ExcessVariance: { } excess })
        {
            throw new UnsuitableDataException(
                $"Dispersion needs at least 2 sampling units, and there are {counts.Units}. "
                + "Include the empty units too.");
        }

        var (q, total) = (counts.Units, counts.Total);
        var summary = new Dispersion
        {
            Units = q,
            Total = total,
            Mean = new Estimate(mean, variance > 0 ? Math.Sqrt(variance / q) : null),
            Variance = variance,
            Frequencies = [.. ListedCounts(counts).Select(row =>
                new ExpectedFrequency(row.Count, row.Units, q * new PoissonLaw(mean).Probability(row.Count)))],
        };
        if (total < 2)
        {
            return summary;
        }

        var index = new MorisitaIndex(q, total, counts.SharedPairs, (q - 1) * variance / mean);
        var (randomLower, randomUpper) = index.RandomRange(level);
        var limits = new DispersionLimits(index, mean, variance, excess, level);
        var test = HypothesisTest.TwoSidedChiSquare(index.ChiSquare, q - 1);
        var isSparse = total * (total - 1) / (2 * q) < LeastPairsForChiSquare;
        var simulated = isSparse ? SimulateTest(index, new Replicates(resampling, DefaultResamples)) : null;
        return summary with
        {
            VarianceMeanRatio = limits.VarianceMeanRatio,
            Morisita = limits.Morisita,
            MorisitaMinimum = index.Minimum,
            Uniformity = excess < 0 ? index.Uniformity : null,
            MorisitaRandomLower = randomLower,
            MorisitaRandomUpper = randomUpper,
            MorisitaStandardised = index.Standardised(level),
            MeanCrowding = limits.MeanCrowding,
            Patchiness = limits.Patchiness,
            KunoIndex = limits.KunoIndex,
            MomentK = limits.MomentK,
            DispersionTest = test,
            MorisitaTest = HypothesisTest.ChiSquare(index.ChiSquare, q - 1),
            SimulatedTest = simulated,
            Pattern = PatternVerdict.Of((simulated ?? test).P, level, isClumped: excess > 0),
        };
    }

    /// <summary>The rows of a frequency table.</summary>
    internal static IReadOnlyList<CountFrequency> ListedCounts(CountSample counts)
    {
        var largest = counts.Frequencies[^1].Count;
        if (largest > LongestListOfCounts)
        {
            return counts.Frequencies;
        }

        var rows = new CountFrequency[(int)largest + 1];
        for (var count = 0; count < rows.Length; count++)
        {
            rows[count] = new CountFrequency(count, 0);
        }

        foreach (var row in counts.Frequencies)
        {
            rows[(int)row.Count] = row;
        }

        return rows;
    }

    /// <summary>Drops the N individuals into q equally likely units, and counts the pairs that share one.</summary>
    private static HypothesisTest SimulateTest(MorisitaIndex index, Replicates replicates)
    {
        var total = (int)index.Total;
        var units = (long)index.Units;
        var draws = replicates.Collect(() => new int[total], (random, occupants) =>
        {
            // Units are alike, so the occupied ones can be numbered first: memory then follows N and not q.
            var (occupied, pairs) = (0, 0.0);
            for (var individual = 0; individual < total; individual++)
            {
                var unit = random.NextInt64(units);
                if (unit < occupied)
                {
                    pairs += 2 * occupants[unit]++;
                }
                else
                {
                    occupants[occupied++] = 1;
                }
            }

            return pairs;
        });
        var lower = Tails.Simulated(draws.Count(pairs => pairs <= index.SharedPairs), draws.Length);
        var upper = Tails.Simulated(draws.Count(pairs => pairs >= index.SharedPairs), draws.Length);
        return new HypothesisTest(index.ChiSquare, Tails.TwoSided(lower, upper));
    }
}
