using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>One size in a series of nested quadrats, and how the individuals fall into quadrats of that size.</summary>
internal readonly record struct QuadratSize(double Width, double Height, QuadratTally Tally, bool IsIncomplete = false)
{
    /// <summary>Whether one side is longer than another by more than rounding error.</summary>
    public static bool IsLonger(double side, double other) => side > other * (1 + 1e-9);
}

/// <summary>The sums that Iδ needs.</summary>
/// <param name="Quadrats">q.</param>
/// <param name="Total">N.</param>
/// <param name="SharedPairs">Σx(x − 1).</param>
/// <param name="ChiSquare">Σ(x − m)²/m.</param>
internal readonly record struct QuadratTally(double Quadrats, double Total, double SharedPairs, double ChiSquare)
{
    /// <summary>Null with fewer than two individuals.</summary>
    public MorisitaIndex? Index => Total >= 2 ? new MorisitaIndex(Quadrats, Total, SharedPairs, ChiSquare) : null;

    public bool CanBeTested => Quadrats >= 2 && Total >= 2;

    /// <summary>X² as a normal deviate, which puts all sizes on one scale; 0 where there is no test.</summary>
    public double Deviate => CanBeTested ? Tails.WilsonHilferty(ChiSquare / 2, (Quadrats - 1) / 2) : 0;

    /// <summary>For mapped individuals, which are few enough for N² to be exact.</summary>
    public static QuadratTally OfPairs(double quadrats, double total, double pairs) =>
        new(quadrats, total, pairs, Math.Max(0, quadrats * (pairs + total) - total * total) / total);

    /// <summary>For counts of any size.</summary>
    public static QuadratTally OfCounts(ReadOnlySpan<double> counts)
    {
        double total = 0, pairs = 0, scatter = 0;
        foreach (var count in counts)
        {
            total += count;
            pairs += count * (count - 1);
        }

        var mean = total / counts.Length;
        foreach (var count in counts)
        {
            scatter += (count - mean) * (count - mean);
        }

        return new QuadratTally(counts.Length, total, pairs, total > 0 ? scatter / mean : 0);
    }
}
