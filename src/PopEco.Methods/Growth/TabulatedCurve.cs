namespace PopEco.Methods.Growth;

/// <summary>Rates listed for 1, 2, … individuals, joined by straight lines and level beyond both ends.</summary>
public sealed record TabulatedCurve : RateCurve
{
    private const double NoBend = 1e-9;

    private readonly double[] rates;

    /// <summary>The curve through f(1), f(2), …: two or more rates, none negative.</summary>
    public TabulatedCurve(IEnumerable<double> rates)
    {
        this.rates = [.. rates];
        ArgumentOutOfRangeException.ThrowIfLessThan(this.rates.Length, 2, nameof(rates));
        Array.ForEach(this.rates, rate => Require.NonNegative(rate, nameof(rates)));
    }

    /// <summary>f(1), f(2), ….</summary>
    public IReadOnlyList<double> Rates => rates;

    /// <inheritdoc/>
    public override double? PeakDensity => Enumerable.Range(1, rates.Length - 1)
        .Where(x => Offspring(x + 1) < Offspring(x) * (1 - 1e-14))
        .Select(x => (double?)x)
        .FirstOrDefault();

    /// <inheritdoc/>
    public override double? Threshold
    {
        get
        {
            if (Curvature != CurvatureType.TypeIV)
            {
                return null;
            }

            var (last, first) = (Bends.Last(bend => bend.Size < 0), Bends.First(bend => bend.Size > 0));
            return last.X + (first.X - last.X) * last.Size / (last.Size - first.Size);
        }
    }

    /// <inheritdoc/>
    public override CurvatureType Curvature
    {
        get
        {
            int[] signs = [.. Bends.Select(bend => Math.Sign(bend.Size))];
            int[] runs = [.. signs.Where((sign, i) => i == 0 || sign != signs[i - 1])];
            return runs switch
            {
                [] => CurvatureType.Linear,
                [-1] => CurvatureType.TypeI,
                [1] => CurvatureType.TypeII,
                [1, -1] => CurvatureType.TypeIII,
                [-1, 1] => CurvatureType.TypeIV,
                _ => CurvatureType.Mixed,
            };
        }
    }

    private IEnumerable<(int X, double Size)> Bends => Enumerable.Range(1, rates.Length)
        .Select(x => (X: x, Size: OffspringCurvature(x)))
        .Where(bend => Math.Abs(bend.Size) > NoBend);

    /// <inheritdoc/>
    public override double Rate(double density)
    {
        var place = Math.Clamp(density, 1, rates.Length) - 1;
        var below = (int)place;
        return place == below ? rates[below] : rates[below] + (place - below) * (rates[below + 1] - rates[below]);
    }

    /// <summary>The second difference F(x + 1) − 2 F(x) + F(x − 1).</summary>
    internal override double OffspringCurvature(double density)
    {
        var rate = Rate(density);
        return (density + 1) * (Rate(density + 1) - rate) + (density - 1) * (Rate(density - 1) - rate);
    }
}
