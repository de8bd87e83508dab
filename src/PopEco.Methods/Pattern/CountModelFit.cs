using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>A run of counts pooled for the χ² test.</summary>
/// <param name="From">Its lowest count.</param>
/// <param name="To">Its highest; null for the last class, which is open.</param>
/// <param name="Observed">The units with such a count.</param>
/// <param name="Expected">The units that the model expects.</param>
internal readonly record struct PooledClass(double From, double? To, double Observed, double Expected);

/// <summary>
/// How well one distribution fits the counts. Its numbers are null if the counts are too large for it.
/// </summary>
public sealed record CountModelFit
{
    /// <summary>The distribution.</summary>
    public CountModel Model { get; internal init; }

    /// <summary>The number of its parameters.</summary>
    public int Parameters => Model switch { CountModel.Poisson => 1, CountModel.MixedPoisson => 3, _ => 2 };

    /// <summary>Whether its best fit is the Poisson, whose likelihood and expectations it then has.</summary>
    public bool HasCollapsed { get; internal init; }

    /// <summary>The greatest log-likelihood, factorials included.</summary>
    public double? LogLikelihood { get; internal init; }

    /// <summary>Akaike's information criterion.</summary>
    public double? Aic => LogLikelihood is { } top ? Akaike.Criterion(top, Parameters) : null;

    /// <summary>The AIC less the lowest.</summary>
    public double? DeltaAic { get; internal init; }

    /// <summary>Akaike's weight among the models fitted.</summary>
    public double? Weight { get; internal init; }

    /// <summary>
    /// The units expected to hold each count of <see cref="CountModels.Observed"/>; empty without a fit.
    /// </summary>
    public IReadOnlyList<double> Expected { get; internal init; } = [];

    /// <summary>The classes of the χ² test, pooled by this model's own expectations.</summary>
    internal IReadOnlyList<PooledClass> Classes { get; init; } = [];

    /// <summary>Pearson's χ² over those classes.</summary>
    internal double? ChiSquare { get; init; }

    /// <summary>Pearson's χ² test over pooled classes of counts; null when they leave no degree of freedom.</summary>
    public HypothesisTest? GoodnessOfFit =>
        ChiSquare is { } statistic && Df >= 1 ? HypothesisTest.ChiSquare(statistic, Df) : null;

    private int Df => Classes.Count - 1 - Parameters;
}
