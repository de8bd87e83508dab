using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>
/// A trial's responses as weighted rates: per individual examined, or per unit of exposure. That gives the same fit as
/// an offset, and lets rows with the same predictors be pooled, so that refits cost nothing for replicates.
/// </summary>
internal sealed class GlmData
{
    private readonly int[] firstRows;

    public GlmData(Design design, IReadOnlyList<double> response, DevianceSettings settings)
    {
        var sizes = SizesOf(response, settings);
        Observed = [.. response.Select((value, row) => value / sizes[row])];
        Unit = settings.Family switch
        {
            ErrorFamily.Gamma => Math.Exp(Observed.Average(Math.Log)),
            ErrorFamily.Poisson => 1 / sizes.Average(),
            _ => 1,
        };
        var family = settings.Family switch
        {
            ErrorFamily.Gamma => GlmFamily.Gamma,
            ErrorFamily.Poisson => GlmFamily.Poisson,
            _ => GlmFamily.BinomialLogit,
        };
        ByRow = new Glm(family, design.Columns, [.. Observed.Select(rate => rate / Unit)])
        {
            Weights = [.. sizes.Select(size => settings.Family == ErrorFamily.Gamma ? 1 : size * Unit)],
        };

        var pools = PoolsOf(design);
        firstRows = Array.ConvertAll(pools, pool => pool[0]);
        var weights = Array.ConvertAll(pools, pool => pool.Sum(row => ByRow.Weights[row]));
        var sums = pools.Select(pool => pool.Sum(row => ByRow.Weights[row] * ByRow.Response[row]));
        double[] means = [.. sums.Zip(weights, (sum, weight) => sum / weight)];
        Pooled = new Glm(family, [.. design.Columns.Select(column => ForPools(column))], means) { Weights = weights };
    }

    /// <summary>Each row's rate, in the user's units.</summary>
    public double[] Observed { get; }

    /// <summary>The models' rates are in multiples of this, so that no search depends on the user's units.</summary>
    public double Unit { get; }

    public Glm ByRow { get; }

    /// <summary>The same model, whose deviance is lower by a constant.</summary>
    public Glm Pooled { get; }

    /// <summary>A value for each pool, from values that follow the predictors row by row.</summary>
    public double[] ForPools(IReadOnlyList<double> byRow) => Array.ConvertAll(firstRows, row => byRow[row]);

    private static int[][] PoolsOf(Design design)
    {
        var pools = new int[design.RowCount];
        foreach (var predictor in design.Predictors)
        {
            var finer = new Dictionary<(int Pool, double Setting), int>();
            for (var row = 0; row < pools.Length; row++)
            {
                var key = (pools[row], predictor.IsFactor ? predictor.Codes[row] : predictor.Values[row]);
                pools[row] = finer.TryAdd(key, finer.Count) ? finer.Count - 1 : finer[key];
            }
        }

        return [.. Enumerable.Range(0, pools.Length).GroupBy(row => pools[row]).Select(pool => pool.ToArray())];
    }

    /// <summary>The total or exposure of each row, once it and the response are found fit for the family.</summary>
    private static IReadOnlyList<double> SizesOf(IReadOnlyList<double> response, DevianceSettings settings)
    {
        var isBinomial = settings.Family == ErrorFamily.Binomial;
        if (isBinomial != settings.Totals is not null || (isBinomial && settings.Exposures is not null))
        {
            throw new ArgumentException("Binomial errors take totals, and only others exposures.", nameof(settings));
        }

        var sizes = settings.Totals ?? settings.Exposures ?? Vectors.Ones(response.Count);
        Require.SameLength(response.Count, sizes.Count, nameof(settings));
        for (var row = 0; row < response.Count; row++)
        {
            Require.Finite(response[row], nameof(response));
            var isUsable = sizes[row] > 0 && (!isBinomial || double.IsInteger(sizes[row]));
            Require.That(isUsable, sizes[row], "be above 0, and whole if it is a total", nameof(settings));
            if (settings.Family.ObjectionTo(response[row], sizes[row]) is { } objection)
            {
                throw new UnsuitableDataException($"The response {response[row]} {objection}") { Index = row };
            }
        }

        return response.Any(value => value > 0)
            ? sizes
            : throw new UnsuitableDataException("The response is 0 in every row, so there is nothing to compare.");
    }
}
