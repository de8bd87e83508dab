using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>Works out a <see cref="DevianceAnalysis"/>.</summary>
internal sealed class DevianceFit
{
    private readonly Design design;
    private readonly IReadOnlyList<double> response;
    private readonly DevianceSettings settings;
    private readonly GlmData data;
    private readonly GlmFit byRow;
    private readonly bool hasConverged;
    private readonly GlmScale scale;
    private readonly GlmProfiler profiler;

    public DevianceFit(Design design, IReadOnlyList<double> response, DevianceSettings settings)
    {
        (this.design, this.response, this.settings) = (design, response, settings);
        data = new GlmData(design, response, settings);
        var pooled = data.Pooled.Fit();
        byRow = new GlmFit(data.ByRow, [.. design.Columns], [.. pooled.Coefficients]);
        hasConverged = pooled.Converged;
        scale = GlmScale.Of(byRow, hasConverged, settings);
        profiler = new GlmProfiler(pooled, byRow, scale, settings);
    }

    public DevianceAnalysis Analyse()
    {
        var levels = design.Levels();
        var isGamma = settings.Family == ErrorFamily.Gamma;
        var analysis = new DevianceAnalysis(design)
        {
            Terms = ForEach(design.Terms, Drop),
            Means = ForEach(levels, MeanOf),
            Ratios = LevelComparison.WithHolm(ForEach(Contrasts.Pairs(levels), Compare)),
            ResidualDf = scale.Df,
            Scale = scale.Value,
            IsScaleFixed = scale.IsFixed,
            CoefficientOfVariation = isGamma && scale.Value is { } phi ? Math.Sqrt(phi) : null,
            Observed = data.Observed,
        };
        analysis = WithDensity(WithProportions(analysis, levels)) with { HasConverged = !profiler.HasFailed };
        return !hasConverged ? analysis : analysis with
        {
            Deviance = byRow.Deviance < 1e-10 && (scale.IsPerfectFit || scale.Df == 0) ? 0 : byRow.Deviance,
            Dispersion = isGamma || scale.Df == 0 ? null : HypothesisTest.ChiSquare(scale.ChiSquare, scale.Df),
            IsPerfectFit = scale.IsPerfectFit,
            BoundaryRows = [.. Enumerable.Range(0, design.RowCount).Where(byRow.IsBoundary)],
            Fitted = [.. byRow.Fitted.Select(mean => mean * data.Unit)],
            PearsonResiduals = byRow.PearsonResiduals,
        };
    }

    private TResult[] ForEach<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        Cores.For(results.Length, index => results[index] = work(items[index]), settings.CancellationToken);
        return results;
    }

    private Glm Without(DesignTerm term) => data.Pooled with { Columns = design.Without(term, data.Pooled.Columns) };

    private DevianceTerm Drop(DesignTerm term)
    {
        var rise = profiler.Rise(Without(term));
        return new DevianceTerm
        {
            Name = term.Name,
            Df = term.Width,
            Deviance = rise,
            Test = scale.Test(rise, term.Width),
            Slope = SlopeOf(term),
        };
    }

    private Estimate? SlopeOf(DesignTerm term)
    {
        if (term.Members is not [{ IsFactor: false } covariate]
            || design.Terms.Count(other => other.Members.Contains(covariate)) > 1)
        {
            return null;
        }

        // Profiled as the effect of one standard deviation, whatever the covariate's unit.
        var spread = Moments.Of(covariate.Values).StandardDeviation ?? 1;
        var contrast = Vectors.With(new double[design.Columns.Count], design.ColumnsOf(term).Single(), spread);
        return profiler.Estimate(contrast).Map(effect => effect / spread, _ => 1 / spread);
    }

    private LevelMean MeanOf(LevelContrast level)
    {
        double Mean(double link) => data.Unit * data.Pooled.Family.Mean(link);
        double Slope(double link) => settings.Family == ErrorFamily.Binomial ? Mean(link) * Mean(-link) : Mean(link);

        var mean = profiler.Estimate(level.Row).Map(Mean, Slope);
        return new LevelMean(level) { Mean = mean, BackTransformed = mean };
    }

    private LevelComparison Compare(PairContrast pair)
    {
        var difference = profiler.Estimate(pair.Row);
        return new LevelComparison(pair)
        {
            Difference = difference.Map(link => link, _ => 1),
            Ratio = difference.Map(Math.Exp, Math.Exp),
            P = scale.Test(profiler.Rise(data.Pooled.Holding(pair.Row, 0)), 1)?.P,
        };
    }

    private DevianceAnalysis WithProportions(DevianceAnalysis analysis, List<LevelContrast> levels)
    {
        if (settings.Totals is not { } totals)
        {
            return analysis;
        }

        LevelProportion Summed(LevelContrast level)
        {
            var successes = level.Cell.Rows.Sum(row => response[row]);
            var total = level.Cell.Rows.Sum(row => totals[row]);
            return new LevelProportion
            {
                Term = level.Term.Name,
                Level = level.Cell.Label,
                Successes = successes,
                Total = total,
                Proportion = total > 0 ? Intervals.Exact(successes, total, settings.Level) : default,
            };
        }

        return analysis with
        {
            Proportions = levels.ConvertAll(Summed),
            Pooled = Intervals.Exact(response.Sum(), totals.Sum(), settings.Level),
        };
    }

    private DevianceAnalysis WithDensity(DevianceAnalysis analysis)
    {
        if (settings.Density is not { } name)
        {
            return analysis;
        }

        var term = design.Terms.FirstOrDefault(term => term.IsOneFactor && term.Name == name);
        if (term?.Members[0].LevelValues is not { } densities || densities.Min() <= 0 || settings.Totals is not null)
        {
            throw new UnsuitableDataException(
                $"\"{name}\" cannot give the planting densities. That takes a factor with a term of its own whose "
                + "labels are numbers above 0, and gamma or Poisson errors.")
            { Setting = nameof(settings.Density) };
        }

        // A constant number per area means f(x) = c/x.
        var offset = data.ForPools([.. term.Members[0].Codes.Select(level => -Math.Log(densities[level]))]);
        var curve = analysis.Means.Where(mean => mean.Term == name)
            .Zip(densities, (mean, density) => new DensityResponse { Density = density, PerPlant = mean.Mean });
        return analysis with
        {
            Curve = [.. curve.OrderBy(point => point.Density)],
            PerArea = scale.Test(profiler.Rise(Without(term) with { Offset = offset }), term.Width),
        };
    }
}
