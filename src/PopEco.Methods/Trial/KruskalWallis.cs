using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>Kruskal and Wallis's test of treatments by ranks, corrected for ties, with Dunn's pairs.</summary>
public sealed record KruskalWallis
{
    /// <summary>More would make about a million pairs.</summary>
    private const int MostTreatments = 1400;

    private KruskalWallis()
    {
    }

    /// <summary>The treatments, in order of first appearance.</summary>
    public IReadOnlyList<RankedTreatment> Treatments { get; internal init; } = [];

    /// <summary>H as χ²; null when all values are equal.</summary>
    public HypothesisTest? Test { get; internal init; }

    /// <summary>H against reallocations of the values; null when all are equal or there are too many.</summary>
    public HypothesisTest? Permutation { get; internal init; }

    /// <summary>How the permutation p was found.</summary>
    public PermutationKind PermutationKind { get; internal init; }

    /// <summary>H/(N − 1), the share of the variance in ranks that lies between treatments.</summary>
    public double? EpsilonSquared { get; internal init; }

    /// <summary>Each treatment against each earlier one.</summary>
    public IReadOnlyList<RankComparison> Pairs { get; internal init; } = [];

    /// <summary>Compares treatments.</summary>
    /// <param name="values">The measurements.</param>
    /// <param name="treatments">The treatment of each.</param>
    /// <param name="frequencies">How many units had each value; null for one each.</param>
    /// <param name="resampling">For the random permutations, 9,999 by default.</param>
    /// <exception cref="UnsuitableDataException">There are fewer than two treatments.</exception>
    public static KruskalWallis Of(
        IReadOnlyList<double> values,
        IEnumerable<string> treatments,
        IReadOnlyList<double>? frequencies = null,
        Resampling? resampling = null) =>
        Of(values, Predictor.Factor("treatment", treatments), frequencies, resampling);

    internal static KruskalWallis Of(
        IReadOnlyList<double> values,
        Predictor treatment,
        IReadOnlyList<double>? frequencies,
        Resampling? resampling)
    {
        var weights = frequencies ?? Vectors.Ones(values.Count);
        var cells = CellsOf(values, treatment, weights);
        var ranks = Ranks.Of(values, weights).MeanRanks;
        RankedTreatment[] treatments = [.. cells.Select(cell => RankedTreatment.Of(cell, values, weights, ranks))];

        // The variance of the ranks themselves equals the textbook form in Σ(t³ − t), and nothing in it cancels.
        var count = weights.Sum();
        double[] deviations = [.. ranks.Select(rank => rank - (count + 1) / 2)];
        var variance = deviations.Select((deviation, row) => weights[row] * deviation * deviation).Sum() / (count - 1);
        var result = new KruskalWallis { Treatments = treatments, Pairs = RankComparison.All(treatments, variance) };
        if (variance == 0)
        {
            return result;
        }

        var h = treatments.Sum(item => item.Count * Math.Pow(item.MeanRank - (count + 1) / 2, 2)) / variance;
        double[] sizes = [.. treatments.Select(item => item.Count)];
        var (kind, p) = RankPermutations.Test(deviations, weights, sizes, (h - 1e-9) * variance, resampling);
        return result with
        {
            Test = HypothesisTest.ChiSquare(h, treatments.Length - 1),
            Permutation = p is { } known ? new HypothesisTest(h, known) : null,
            PermutationKind = kind,
            EpsilonSquared = Math.Min(1, h / (count - 1)),
        };
    }

    private static List<FactorCell> CellsOf(
        IReadOnlyList<double> values,
        Predictor treatment,
        IReadOnlyList<double> frequencies)
    {
        Require.SameLength(values.Count, treatment.RowCount, nameof(treatment));
        Require.SameLength(values.Count, frequencies.Count, nameof(frequencies));
        for (var row = 0; row < values.Count; row++)
        {
            Require.Finite(values[row], nameof(values));
            Require.Count(frequencies[row], nameof(frequencies));
        }

        var cells = FactorCells.Of([treatment], values.Count)
            .FindAll(cell => cell.Rows.Any(row => frequencies[row] > 0));
        return cells.Count switch
        {
            < 2 => throw new UnsuitableDataException(
                $"At least two treatments are needed, and \"{treatment.Name}\" has {cells.Count} with any values."),
            > MostTreatments => throw new UnsuitableDataException(
                $"\"{treatment.Name}\" has {cells.Count} labels, and at most {MostTreatments} treatments can be "
                + "compared. Check that it is the column of treatments."),
            _ => cells,
        };
    }
}
