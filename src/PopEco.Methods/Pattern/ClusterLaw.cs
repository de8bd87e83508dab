using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>Counts made of a Poisson number of clusters, each its founders and a Poisson brood.</summary>
internal sealed record ClusterLaw(ClusterSeries Series, double Clusters, double Brood) : CountLaw
{
    private const double LeastLogBrood = -10;
    private const double FarthestLogBrood = 30;
    private const int ScanPoints = 400;

    public double Size => Series.Founders + Brood;

    /// <summary>
    /// The likeliest law. Its mean is the sample's, so only the brood is searched, over several peaks.
    /// </summary>
    public static ClusterLaw Fit(CountSample counts, ClusterSeries series)
    {
        var highest = Math.Log(counts.Frequencies[^1].Count);
        double LogLikelihood(double logBrood) =>
            CountModels.LogLikelihood(counts, WithMeanOf(counts, series, logBrood));
        return WithMeanOf(counts, series, Maximum.Scan(LogLikelihood, LeastLogBrood, highest, ScanPoints).X);
    }

    /// <summary>The size, with the first point on each side at which its profile likelihood falls to a floor.</summary>
    public Estimate SizeAbove(double floor, CountSample counts, double poissonLogLikelihood)
    {
        double Margin(double logBrood)
        {
            var law = WithMeanOf(counts, Series, logBrood);
            double Shifted(double shift) =>
                CountModels.LogLikelihood(counts, law with { Clusters = law.Clusters * Math.Exp(shift) });
            return Maximum.Near(Shifted, 0, 0.05, -FarthestLogBrood, FarthestLogBrood).Value - floor;
        }

        var lower = poissonLogLikelihood >= floor ? 0 : FirstCrossing(Margin, -1) ?? 0;
        return new Estimate(Size, null, Series.Founders + lower, Series.Founders + FirstCrossing(Margin, 1));
    }

    public override double LogProbability(double count) => Series.LogProbability((int)count, Clusters, Brood);

    public override double AtMost(double count) =>
        count < 0 ? 0 : OverClusters((law, founders) => law.AtMost(count - founders));

    public override double AtLeast(double count) =>
        count <= 0 ? 1 : OverClusters((law, founders) => law.AtLeast(count - founders));

    private static ClusterLaw WithMeanOf(CountSample counts, ClusterSeries series, double logBrood) =>
        new(series, counts.Total / counts.Units / (series.Founders + Math.Exp(logBrood)), Math.Exp(logBrood));

    /// <summary>Peaks narrow as broods grow, so the steps do too: steps that doubled would jump a dip.</summary>
    private double? FirstCrossing(Func<double, double> margin, int direction)
    {
        var from = Math.Log(Brood);
        if (margin(from) <= 0)
        {
            return Brood;
        }

        while (Math.Abs(from) < FarthestLogBrood)
        {
            var to = from + direction * Math.Min(1, 0.2 * Math.Exp(-from / 2));
            if (margin(to) < 0)
            {
                return Math.Exp(Roots.Between(margin, from, to, 1e-9));
            }

            from = to;
        }

        return null;
    }

    /// <summary>Averages a chance over the number of clusters in a unit.</summary>
    private double OverClusters(Func<PoissonLaw, double, double> chance)
    {
        // Without founders the terms are a smooth bell, which a few points in each standard deviation sum exactly.
        var stride = Series.Founders > 0 ? 1 : Math.Max(1, Math.Floor(Math.Sqrt(Clusters / (1 + Brood)) / 4));
        var reach = 12 * Math.Sqrt(Clusters) + 30;
        double sum = 0;
        for (var j = Math.Max(0, Math.Floor(Clusters - reach)); j <= Clusters + reach; j += stride)
        {
            var weight = stride * Math.Exp(Logs.PoissonTerm(j, Clusters));
            sum += weight * chance(new PoissonLaw(j * Brood), j * Series.Founders);
        }

        return Math.Min(1, sum);
    }
}
