using PopEco.Methods.Statistics;

namespace PopEco.Methods.Trial;

/// <summary>Whether a covariate's slope differs between levels that the model gives one slope.</summary>
public sealed record ParallelSlopes
{
    /// <summary>The factor.</summary>
    public string Factor { get; internal init; } = "";

    /// <summary>The term that was added to give each level a slope of its own.</summary>
    public string Added { get; internal init; } = "";

    /// <summary>The gain in rank.</summary>
    public int Df { get; internal init; }

    /// <summary>The residual degrees of freedom with the term added.</summary>
    public int Df2 { get; internal init; }

    /// <summary>The F test of the added term; null when the model with it fits perfectly.</summary>
    public HypothesisTest? Test { get; internal init; }

    /// <summary>Whether p is below 0.05, or only separate slopes fit perfectly.</summary>
    internal bool Differ { get; init; }

    internal static ParallelSlopes[] Of(Design design, TypeThree given, double[] response)
    {
        bool IsInLargerTerm(DesignTerm term) =>
            design.Terms.Any(other => other != term && !term.Indices.Except(other.Indices).Any());

        var tests =
            from slope in design.Terms
            where !slope.HasOnlyFactors && !IsInLargerTerm(slope)
            from factor in design.Terms
            where factor.IsOneFactor && !slope.Indices.Contains(factor.Indices[0])
            select Compare(factor, design.With([.. slope.Indices.Union(factor.Indices).Order()]), given, response);
        return [.. tests.OfType<ParallelSlopes>()];
    }

    private static ParallelSlopes? Compare(DesignTerm factor, Design larger, TypeThree given, double[] response)
    {
        if (larger.IsTooLarge)
        {
            return null;
        }

        var separate = new TypeThree(larger, response);
        var (df, df2) = (separate.Fit.Rank - given.Fit.Rank, separate.Fit.Df);
        var test = NestedModels.FTest(given.Gap(given.Fit, separate.Fit), df, separate.ErrorVariance, df2);
        return df <= 0 || df2 == 0 ? null : new ParallelSlopes
        {
            Factor = factor.Name,
            Added = larger.Terms[^1].Name,
            Df = df,
            Df2 = df2,
            Test = test,
            Differ = test?.P < 0.05 || (separate.IsPerfect && !given.IsPerfect),
        };
    }
}
