using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>
/// One year's step: recruits in the first row, survival below the diagonal, staying on it. With this shape the
/// largest eigenvalue is the root of a renewal equation, which holds for periodic and reducible life cycles alike.
/// </summary>
internal sealed class ProjectionMatrix
{
    private readonly double[] diagonal;

    /// <summary>The classes, reached from the first, that lead to none of those that set λ.</summary>
    private readonly Range deadEnds;

    /// <summary>The number of classes up to the last one that breeds and can be reached from the first.</summary>
    private readonly int lifeCycle;

    public ProjectionMatrix(double[] recruits, double[] survival, double[] stay)
    {
        (Recruits, Survival, Stay) = (recruits, survival, stay);
        diagonal = [.. stay[..^1], stay[^1] + survival[^1]];
        var reached = 1 + survival[..^1].TakeWhile(rate => rate > 0).Count();
        lifeCycle = 1 + Array.FindLastIndex(recruits[..reached], rate => rate > 0);
        var renewal = Reproduces ? RenewalRoot() : 0;
        Lambda = Math.Max(renewal, diagonal.Max());
        var firstDeadEnd = renewal < Lambda ? 0 : lifeCycle;
        deadEnds = diagonal[firstDeadEnd..reached].All(rate => rate < Lambda) ? firstDeadEnd..reached : default;
        HasRepeatedLambda = diagonal[lifeCycle..].Append(renewal).Count(root => root > Lambda * (1 - 1e-9)) > 1;
        var nobodyStays = diagonal[..lifeCycle].All(rate => rate == 0);
        IsPeriodic = Reproduces && renewal == Lambda && nobodyStays && BreedingPeriod() > 1;
    }

    public double[] Recruits { get; }

    public double[] Survival { get; }

    public double[] Stay { get; }

    public bool Reproduces => lifeCycle > 0;

    public double Lambda { get; }

    public bool IsPeriodic { get; }

    /// <summary>Whether λ is a repeated eigenvalue, and so has no derivatives.</summary>
    public bool HasRepeatedLambda { get; }

    /// <summary>The recruits of one recruit's lifetime; null when a class on the way is never left.</summary>
    public double? NetReproduction =>
        !Reproduces ? 0 : diagonal[..lifeCycle].Max() < 1 ? Math.Exp(LogDiscountedRecruits(1)) : null;

    /// <summary>The class that the survivors of a class enter.</summary>
    public int After(int index) => Math.Min(index + 1, diagonal.Length - 1);

    public double[] Step(double[] counts)
    {
        var next = new double[counts.Length];
        for (var i = 0; i < counts.Length; i++)
        {
            next[0] += Recruits[i] * counts[i];
            next[i] += Stay[i] * counts[i];
            next[After(i)] += Survival[i] * counts[i];
        }

        return next;
    }

    /// <summary>The right and left eigenvectors of λ, each summing to 1, by inverse iteration.</summary>
    public (double[] Right, double[] Left) Eigenvectors()
    {
        var shifted = Matrix<double>.Build.DenseIdentity(diagonal.Length) * (1 + 1e-11);
        for (var i = 0; i < diagonal.Length; i++)
        {
            shifted[0, i] -= Recruits[i] / Lambda;
            shifted[i, i] -= Stay[i] / Lambda;
            shifted[After(i), i] -= Survival[i] / Lambda;
        }

        // Rounding can leave a trace where the value is exactly 0, and the others are divided by the first.
        var left = DominantVector(shifted.Transpose());
        left.AsSpan(deadEnds).Clear();
        return (DominantVector(shifted), left);
    }

    private static double[] DominantVector(Matrix<double> shifted)
    {
        var factors = shifted.LU();
        var vector = Vector<double>.Build.Dense(shifted.RowCount, 1);
        var before = vector;
        for (var pass = 0; pass < 6; pass++)
        {
            (before, vector) = (vector, factors.Solve(vector).PointwiseAbs().Normalize(1));
        }

        // An entry that is truly 0 shrinks by many orders in every pass, while a small true one has settled.
        return [.. vector.Select((entry, i) => entry < 1e-3 * before[i] ? 0 : entry)];
    }

    private double RenewalRoot()
    {
        // The sum falls from infinity to 0 as λ rises above the largest share that stays; search on the log of the gap.
        var floor = diagonal[..lifeCycle].Max();
        double Excess(double logGap) => LogDiscountedRecruits(floor + Math.Exp(logGap));
        var logGap = Roots.FirstFrom(Excess, 0, 1, Excess(0) > 0 ? 709 : -745);
        return floor + Math.Exp(logGap ?? double.NegativeInfinity);
    }

    /// <summary>ln Σ F_j p_1 … p_(j−1) / ((λ − d_1) … (λ − d_j)), summed from the oldest class down.</summary>
    private double LogDiscountedRecruits(double lambda)
    {
        var logSum = double.NegativeInfinity;
        for (var i = lifeCycle - 1; i >= 0; i--)
        {
            var (own, later) = (Math.Log(Recruits[i]), logSum + Math.Log(Survival[i]));
            logSum = Logs.SumOfExponentials([own, later]) - Math.Log(lambda - diagonal[i]);
        }

        return logSum;
    }

    private long BreedingPeriod() => Euclid.GreatestCommonDivisor(
        [.. Enumerable.Range(1, lifeCycle).Where(age => Recruits[age - 1] > 0).Select(age => (long)age)]);
}
