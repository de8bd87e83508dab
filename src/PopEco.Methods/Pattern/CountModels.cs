using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Five distributions fitted to one set of counts by maximum likelihood. The parameters of a model that does no better
/// than the Poisson are null, and so are those of the two cluster laws when a count exceeds 1000.
/// </summary>
/// <remarks>Morisita, Statistical animal ecology, section 2; Yamamura's thesis, eq. 1.5.</remarks>
public sealed record CountModels
{
    private const int FewestUnits = 5;
    private const double LargestForClusters = 1000;
    private const double LeastGain = 1e-6;

    /// <summary>The mean count, which every fitted model shares.</summary>
    public double Mean { get; internal init; }

    /// <summary>The negative binomial's k, with profile limits. The upper is open if the Poisson could hold.</summary>
    public Estimate K { get; internal init; }

    /// <summary>The same law in the form of Pólya and Eggenberger: d = m/k, and the variance is m(1 + d).</summary>
    public double? PolyaD => Mean / K.Value;

    /// <summary>The share of the units in the mixture's sparser part.</summary>
    public double? MixedLowShare { get; internal init; }

    /// <summary>The mean count in that part.</summary>
    public double? MixedLowMean { get; internal init; }

    /// <summary>The mean count in the denser part.</summary>
    public double? MixedHighMean { get; internal init; }

    /// <summary>The clusters in a unit under Neyman's type A.</summary>
    public double? NeymanClusters => Mean / NeymanSize.Value;

    /// <summary>Their mean size, with profile limits.</summary>
    public Estimate NeymanSize { get; internal init; }

    /// <summary>The clusters in a unit under Thomas's law.</summary>
    public double? ThomasClusters => Mean / ThomasSize.Value;

    /// <summary>Their mean size, the founder included, with profile limits.</summary>
    public Estimate ThomasSize { get; internal init; }

    /// <summary>The α of the Iwao's law that has the Thomas law's variance, with β = 1: size − 1/size.</summary>
    internal double? ThomasAlpha => ThomasSize.Value - 1 / ThomasSize.Value;

    /// <summary>Every count from 0 to the largest; past 1000, only the counts that occur.</summary>
    public IReadOnlyList<CountFrequency> Observed { get; internal init; } = [];

    /// <summary>The five models, in the order of <see cref="CountModel"/>.</summary>
    public IReadOnlyList<CountModelFit> Models { get; internal init; } = [];

    /// <summary>The model of lowest AIC, the earlier on a tie.</summary>
    public CountModelFit Best => Models.First(model => model.DeltaAic == 0);

    /// <summary>
    /// The likelihood ratio test of the Poisson against the negative binomial; p is half the χ² tail.
    /// </summary>
    public HypothesisTest Overdispersion { get; internal init; } = new(0, 1, 1);

    /// <summary>Fits the five distributions.</summary>
    /// <param name="counts">The individuals in each unit, empty units included.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <param name="minExpected">The fewest units that a class of the χ² tests may expect.</param>
    /// <exception cref="UnsuitableDataException">There are fewer than 5 units or 2 individuals.</exception>
    public static CountModels Of(CountSample counts, double level = 0.95, double minExpected = 5)
    {
        Require.Level(level);
        Require.Positive(minExpected);
        if (counts.Units < FewestUnits || counts.Total < 2)
        {
            throw new UnsuitableDataException(
                $"Fitting a distribution needs at least {FewestUnits} units and 2 individuals, and there are "
                + $"{counts.Units} and {counts.Total}. Include the empty units too.");
        }

        var poisson = new PoissonLaw(counts.Total / counts.Units);
        var baseline = LogLikelihood(counts, poisson);
        var laws = new CountLaw?[Enum.GetValues<CountModel>().Length];
        var parameters = new Estimate[laws.Length];
        var rows = new CountModelFit[laws.Length];
        var observed = Dispersion.ListedCounts(counts);
        Cores.For(laws.Length, i =>
        {
            var law = laws[i] = OrPoisson(Likeliest((CountModel)i, counts, poisson), counts, poisson, baseline);
            rows[i] = Assess((CountModel)i, law, counts, observed, minExpected);
            parameters[i] = Profiled(law, counts, baseline, level);
        });

        var mixture = laws[(int)CountModel.MixedPoisson] as MixedPoissonLaw;
        var ratio = 2 * (rows[(int)CountModel.NegativeBinomial].LogLikelihood - baseline) ?? 0;
        return new CountModels
        {
            Mean = poisson.Mean,
            K = parameters[(int)CountModel.NegativeBinomial],
            MixedLowShare = mixture?.LowShare,
            MixedLowMean = mixture?.LowMean,
            MixedHighMean = mixture?.HighMean,
            NeymanSize = parameters[(int)CountModel.NeymanA],
            ThomasSize = parameters[(int)CountModel.Thomas],
            Observed = observed,
            Models = Ranked(rows),
            Overdispersion = new HypothesisTest(ratio, ratio > 0 ? Tails.ChiSquareUpper(ratio, 1) / 2 : 1, 1),
        };
    }

    internal static double LogLikelihood(CountSample counts, CountLaw law)
    {
        double sum = 0;
        for (var i = 0; i < counts.Frequencies.Count; i++)
        {
            sum += counts.Frequencies[i].Units * law.LogProbability(counts.Frequencies[i].Count);
        }

        return sum;
    }

    private static CountLaw? Likeliest(CountModel model, CountSample counts, PoissonLaw poisson)
    {
        var largest = counts.Frequencies[^1].Count;
        var isOverdispersed = counts.Variance * (counts.Units - 1) / counts.Units > poisson.Mean;
        return model switch
        {
            CountModel.NegativeBinomial when isOverdispersed => new NegativeBinomialLaw(
                poisson.Mean, Math.Exp(Maximum.Scan(OfLogK(counts), -45, 25 + Math.Log(1 + poisson.Mean)).X)),
            CountModel.MixedPoisson => (CountLaw?)MixedPoissonLaw.Fit(counts) ?? poisson,
            CountModel.NeymanA or CountModel.Thomas when largest > LargestForClusters => null,
            CountModel.NeymanA => ClusterLaw.Fit(counts, ClusterSeries.Neyman((int)largest)),
            CountModel.Thomas => ClusterLaw.Fit(counts, ClusterSeries.Thomas((int)largest)),
            _ => poisson,
        };
    }

    private static Func<double, double> OfLogK(CountSample counts) =>
        logK => LogLikelihood(counts, new NegativeBinomialLaw(counts.Total / counts.Units, Math.Exp(logK)));

    /// <summary>With billions of units the rounding of the likelihood alone could pass for a gain.</summary>
    private static CountLaw? OrPoisson(CountLaw? law, CountSample counts, PoissonLaw poisson, double baseline) =>
        law is null || LogLikelihood(counts, law) - baseline > Math.Max(LeastGain, -1e-13 * baseline) ? law : poisson;

    private static Estimate Profiled(CountLaw? law, CountSample counts, double baseline, double level)
    {
        var drop = Math.Pow(Quantiles.TwoSidedNormal(level), 2) / 2;
        return law switch
        {
            NegativeBinomialLaw { K: var k } =>
                Profile.OfLikelihood(OfLogK(counts), Math.Log(k), level, 0.1, Bounds.SearchBox(-200, 100))
                    .Map(Math.Exp)
                    .Around(k),
            ClusterLaw clusters => clusters.SizeAbove(LogLikelihood(counts, clusters) - drop, counts, baseline),
            _ => default,
        };
    }

    private static CountModelFit Assess(
        CountModel model,
        CountLaw? law,
        CountSample counts,
        IReadOnlyList<CountFrequency> observed,
        double minExpected)
    {
        if (law is null)
        {
            return new CountModelFit { Model = model };
        }

        var classes = ClassPooling.Of(counts, law, minExpected);
        return new CountModelFit
        {
            Model = model,
            HasCollapsed = law is PoissonLaw && model != CountModel.Poisson,
            LogLikelihood = LogLikelihood(counts, law),
            Expected = [.. observed.Select(row => counts.Units * law.Probability(row.Count))],
            Classes = classes,
            ChiSquare = classes.Sum(pooled => Math.Pow(pooled.Observed - pooled.Expected, 2) / pooled.Expected),
        };
    }

    private static CountModelFit[] Ranked(CountModelFit[] rows)
    {
        var criteria = Array.ConvertAll(rows, row => row.Aic);
        var (deltas, weights) = (Akaike.Deltas(criteria), Akaike.Weights(criteria));
        return [.. rows.Select((row, i) => row with { DeltaAic = deltas[i], Weight = weights[i] })];
    }
}
