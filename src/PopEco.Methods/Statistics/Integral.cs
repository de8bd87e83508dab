using MathNet.Numerics.Integration;

namespace PopEco.Methods.Statistics;

/// <summary>A definite integral by adaptive Gauss-Legendre quadrature, which never evaluates the ends.</summary>
/// <param name="Value">The integral.</param>
/// <param name="Converged">Whether its estimated error met the tolerance.</param>
internal readonly record struct Integral(double Value, bool Converged)
{
    private const int FirstPieces = 4;
    private const int MostPieces = 2000;

    private static readonly GaussLegendreRule Rule = new(0, 1, 10);

    /// <summary>
    /// Integrates upwards between two ends, either of which may be infinite. A peak far narrower than the range can be
    /// missed, so centre and scale such an integrand first; over an infinite range its width should be near 1.
    /// </summary>
    /// <param name="function">The integrand.</param>
    /// <param name="from">The lower end.</param>
    /// <param name="to">The upper end.</param>
    /// <param name="tolerance">The error allowed, relative to the integral of the absolute value.</param>
    public static Integral Of(Func<double, double> function, double from, double to, double tolerance = 1e-10)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(to, from);
        double Outwards(double t, Func<double, double> atDistance) => atDistance((1 - t) / t) / (t * t);

        return (double.IsFinite(from), double.IsFinite(to)) switch
        {
            (true, true) => Adapt(function, from, to, tolerance),
            (true, false) => Adapt(t => Outwards(t, x => function(from + x)), 0, 1, tolerance),
            (false, true) => Adapt(t => Outwards(t, x => function(to - x)), 0, 1, tolerance),
            _ => Adapt(t => Outwards(t, x => function(x) + function(-x)), 0, 1, tolerance),
        };
    }

    private static Integral Adapt(Func<double, double> function, double from, double to, double tolerance)
    {
        Piece Measure(double left, double right, double whole)
        {
            var middle = (left + right) / 2;
            var (first, second) = (Gauss(function, left, middle), Gauss(function, middle, right));
            return new Piece(left, right, first, second, Math.Abs(first + second - whole));
        }

        double Edge(int i) => from + (to - from) * i / FirstPieces;
        var pieces = Enumerable.Range(0, FirstPieces)
            .Select(i => Measure(Edge(i), Edge(i + 1), Gauss(function, Edge(i), Edge(i + 1))))
            .ToList();
        while (true)
        {
            var error = pieces.Sum(piece => piece.Error);
            var size = pieces.Sum(piece => Math.Abs(piece.First) + Math.Abs(piece.Second));
            var converged = double.IsFinite(error) && error <= tolerance * size;
            if (converged || !double.IsFinite(error) || pieces.Count >= MostPieces)
            {
                return new Integral(pieces.Sum(piece => piece.First + piece.Second), converged);
            }

            var worst = pieces.MaxBy(piece => piece.Error);
            var middle = (worst.Left + worst.Right) / 2;
            pieces.Remove(worst);
            pieces.Add(Measure(worst.Left, middle, worst.First));
            pieces.Add(Measure(middle, worst.Right, worst.Second));
        }
    }

    private static double Gauss(Func<double, double> function, double left, double right)
    {
        double sum = 0;
        for (var i = 0; i < Rule.Order; i++)
        {
            sum += Rule.GetWeight(i) * function(left + (right - left) * Rule.GetAbscissa(i));
        }

        return sum * (right - left);
    }

    private readonly record struct Piece(double Left, double Right, double First, double Second, double Error);
}
