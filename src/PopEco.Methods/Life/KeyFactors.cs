using PopEco.Methods.Statistics;
using PopEco.Methods.Trial;

namespace PopEco.Methods.Life;

/// <summary>
/// The variance of total mortality K between life tables, split by stage and by factor (Yamamura's thesis, table 5.5).
/// Each input list is one stage, with a value for each life table.
/// </summary>
public sealed record KeyFactors
{
    private const int FewestTables = 3;

    private KeyFactors()
    {
    }

    /// <summary>K, the sum of the parts, in each life table.</summary>
    public IReadOnlyList<double> Totals { get; internal init; } = [];

    /// <summary>The mean of K.</summary>
    public double MeanTotal { get; internal init; }

    /// <summary>V(K), with divisor n − 1.</summary>
    public double Variance { get; internal init; }

    /// <summary>The parts of K, in order. From numbers, the last stage gives none.</summary>
    public IReadOnlyList<StageContribution> Stages { get; internal init; } = [];

    /// <summary>The predictors, in the order given.</summary>
    public IReadOnlyList<FactorContribution> Factors { get; internal init; } = [];

    /// <summary>What no predictor explains.</summary>
    public FactorContribution Residual { get; internal init; } = new();

    /// <summary>The index of the stage that contributes most.</summary>
    public int KeyStage => Stages.Index().MaxBy(stage => stage.Item.Contribution).Index;

    /// <summary>The predictor that contributes most; null without predictors.</summary>
    public FactorContribution? KeyFactor => Factors.MaxBy(factor => factor.Contribution);

    /// <summary>From the numbers entering successive stages, whose parts are k = log₁₀(N / next N).</summary>
    /// <param name="numbers">For each stage, the number entering it in each life table.</param>
    /// <param name="settings">The predictors, the constant to add and the confidence level.</param>
    /// <exception cref="UnsuitableDataException">A number is not positive, or tables are few or alike.</exception>
    public static KeyFactors FromNumbers(
        IReadOnlyList<IReadOnlyList<double>> numbers,
        KeyFactorSettings? settings = null)
    {
        settings ??= new KeyFactorSettings();
        var logs = Logarithms(numbers, settings.Add);
        double[][] parts = [.. logs.Zip(logs.Skip(1), Contrasts.Difference)];
        var split = FromKillingPowers(parts, settings);
        StageContribution WithDensity(StageContribution stage, int index) =>
            stage with { Density = DensityDependence.Of(logs[index], logs[index + 1], stage, settings.Level) };

        return split with { Stages = [.. split.Stages.Select(WithDensity)] };
    }

    /// <summary>From the factors of a product, such as survival rates (eq. 5.1), whose parts are their log₁₀.</summary>
    /// <param name="components">For each component, its value in each life table.</param>
    /// <param name="settings">The predictors, the constant to add and the confidence level.</param>
    /// <exception cref="UnsuitableDataException">A value is not positive, or tables are few or alike.</exception>
    public static KeyFactors FromComponents(
        IReadOnlyList<IReadOnlyList<double>> components,
        KeyFactorSettings? settings = null) => FromKillingPowers(Logarithms(components, settings?.Add ?? 0), settings);

    /// <summary>From parts that add up to K as they are.</summary>
    /// <param name="parts">For each stage, its k in each life table.</param>
    /// <param name="settings">The predictors and the confidence level.</param>
    /// <exception cref="UnsuitableDataException">Tables are few or alike, or predictors confounded.</exception>
    public static KeyFactors FromKillingPowers(
        IReadOnlyList<IReadOnlyList<double>> parts,
        KeyFactorSettings? settings = null)
    {
        settings ??= new KeyFactorSettings();
        Require.Level(settings.Level);
        var totals = TotalsOf(parts);
        var moments = Moments.Of(totals);
        var roundingError = 1e-28 * parts.Sum(part => part.Max(value => value * value));
        if (moments.Variance is not { } variance || variance < Math.Max(StageContribution.NoVariance, roundingError))
        {
            throw new UnsuitableDataException(
                "The total K is the same in every life table, so there is no variation to explain.");
        }

        StageContribution[] stages = [.. parts.Select(part => StageContribution.Of([.. part], totals, settings.Level))];
        var terms = ModelTerms.MainEffects([.. settings.Predictors.Select(predictor => predictor.Name)]);
        var partition = new KeyFactorPartition(Design.Of(terms, settings.Predictors, totals.Length), stages, totals);
        return new KeyFactors
        {
            Totals = totals,
            MeanTotal = moments.Mean,
            Variance = variance,
            Stages = stages,
            Factors = partition.Factors(),
            Residual = partition.Residual(),
        };
    }

    private static double[] TotalsOf(IReadOnlyList<IReadOnlyList<double>> parts)
    {
        if (parts.Count < 2)
        {
            throw new UnsuitableDataException(
                $"At least 2 parts of mortality are needed to find the key one, and these stages give {parts.Count}. "
                + "Numbers entering 3 stages give 2 parts.");
        }

        var totals = new double[parts[0].Count];
        foreach (var part in parts)
        {
            Require.SameLength(totals.Length, part.Count, nameof(parts));
            Vectors.AddTo(totals, 1, [.. part]);
        }

        Array.ForEach(totals, total => Require.Finite(total, nameof(parts)));
        return totals.Length >= FewestTables
            ? totals
            : throw new UnsuitableDataException(
                $"At least {FewestTables} complete life tables are needed, and these data hold {totals.Length}.");
    }

    private static double[][] Logarithms(IReadOnlyList<IReadOnlyList<double>> stages, double add)
    {
        double Logarithm(double number, int table) => number + add > 0
            ? Math.Log10(number + add)
            : throw new UnsuitableDataException($"{number} has no logarithm. Add a constant, such as 0.5, to all.")
            { Index = table, Setting = nameof(KeyFactorSettings.Add) };

        foreach (var stage in stages)
        {
            Require.SameLength(stages[0].Count, stage.Count, nameof(stages));
        }

        return [.. stages.Select(stage => stage.Select(Logarithm).ToArray())];
    }
}
