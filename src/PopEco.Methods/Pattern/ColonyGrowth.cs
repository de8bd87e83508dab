using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>
/// Colonies whose area grows h-fold and whose density grows v-fold at each step, and the power laws that follow.
/// </summary>
/// <remarks>Yamamura's thesis, eqs 1.10 to 1.35.</remarks>
public sealed record ColonyGrowth
{
    private const double Rounding = 1e-12;

    private static readonly double LargestLog = Math.Log(1e300);

    /// <summary>E(h), the growth of a colony's area in a step.</summary>
    public double Horizontal { get; internal init; }

    /// <summary>E(v), the growth of the density within it.</summary>
    public double Vertical { get; internal init; }

    /// <summary>The coefficient of variation of v; null when b + g is below 2, which no colonies can give.</summary>
    public double? VerticalCv { get; internal init; }

    /// <summary>R, the growth of the population in a step.</summary>
    public double Increase => Horizontal * Vertical;

    /// <summary>Taylor's a (eq. 1.20); null when it is beyond the range of a double.</summary>
    public double? TaylorA { get; internal init; }

    /// <summary>Taylor's b (eq. 1.21).</summary>
    public double TaylorB { get; internal init; }

    /// <summary>The f of Kono and Sugino's −ln(1 − p) = f mᵍ (eq. 1.34).</summary>
    public double KonoF { get; internal init; }

    /// <summary>Their g (eq. 1.35).</summary>
    public double KonoG { get; internal init; }

    /// <summary>ln E(h)/ln E(v); null without vertical growth.</summary>
    public double? HorizontalIndex { get; internal init; }

    /// <summary>ln E(v²)/ln E(v), which is 2 when v does not vary; null without vertical growth.</summary>
    public double? VariabilityIndex { get; internal init; }

    /// <summary>1/b.</summary>
    public double Dispersal => 1 / TaylorB;

    /// <summary>The b that the cone tends to, since its v does not vary (eq. 1.22).</summary>
    internal double ConeSlope => 2 - KonoG;

    /// <summary>The model, step by step.</summary>
    public IReadOnlyList<ColonyStep> Steps { get; internal init; } = [];

    /// <summary>One cone that grows by exactly E(h) and E(v), for as long as it fits the grid (fig. 1.2).</summary>
    public IReadOnlyList<ConeStep> Cone { get; internal init; } = [];

    /// <summary>The laws that a given growth produces.</summary>
    /// <exception cref="UnsuitableDataException">A variance would pass 1e300.</exception>
    public static ColonyGrowth FromRates(
        double horizontal,
        double vertical,
        double verticalCv = 0,
        ColonySettings? settings = null)
    {
        Require.That(horizontal >= 1, horizontal, "be 1 or more");
        Require.That(vertical >= 1 && horizontal * vertical > 1, vertical, "be 1 or more, and above 1 if h is 1");
        Require.NonNegative(verticalCv);
        var logVertical = Math.Log(vertical);
        var logSquared = 2 * logVertical + SpecialFunctions.Log1p(verticalCv * verticalCv);
        var rates = new LogRates(Math.Log(horizontal), logVertical, logSquared);
        return Grow(rates, settings ?? new ColonySettings()) with
        {
            Horizontal = horizontal,
            Vertical = vertical,
            VerticalCv = verticalCv,
        };
    }

    /// <summary>The growth behind given laws.</summary>
    /// <param name="taylorB">Taylor's b.</param>
    /// <param name="konoG">Kono and Sugino's g; null for 2 − b, as when v does not vary.</param>
    /// <param name="increase">R, which the exponents do not fix; null for √10.</param>
    /// <param name="settings">The start and the number of steps.</param>
    /// <exception cref="UnsuitableDataException">A variance would pass 1e300.</exception>
    public static ColonyGrowth FromExponents(
        double taylorB,
        double? konoG = null,
        double? increase = null,
        ColonySettings? settings = null)
    {
        var (g, factor) = (konoG ?? 2 - taylorB, increase ?? Math.Sqrt(10));
        Require.That(taylorB >= 1, taylorB, "be 1 or more");
        Require.Share(g, nameof(konoG));
        Require.That(factor > 1, factor, "be above 1", nameof(increase));
        var logIncrease = Math.Log(factor);
        var rates = new LogRates(g * logIncrease, (1 - g) * logIncrease, (taylorB - g) * logIncrease);
        return Grow(rates, settings ?? new ColonySettings()) with
        {
            TaylorB = taylorB,
            KonoG = g,
            VerticalCv = (taylorB + g - 2) switch
            {
                < -Rounding => null,
                <= Rounding => 0,
                var excess => Math.Sqrt(Logs.Expm1(excess * logIncrease)),
            },
        };
    }

    /// <summary>The share of quadrats occupied at a mean count, by Kono and Sugino's equation.</summary>
    internal double OccupancyAt(double mean) => -Logs.Expm1(-KonoF * Math.Pow(mean, KonoG));

    private static ColonyGrowth Grow(LogRates rates, ColonySettings settings)
    {
        Check(settings);
        var logMean = Math.Log(settings.StartMean);
        var logVariance = Math.Log(settings.StartVariance ?? settings.StartMean);
        var logEmpty = settings.StartOccupancy is { } occupancy
            ? SpecialFunctions.Log1p(-occupancy)
            : -settings.StartMean;
        var (b, g) = (rates.Variance / rates.Increase, rates.Horizontal / rates.Increase);
        _ = Bounded(rates.Variance);
        ColonyStep At(int step) => new()
        {
            Step = step,
            Mean = Bounded(logMean + step * rates.Increase),
            Variance = Bounded(logVariance + step * rates.Variance),
            Occupancy = -Logs.Expm1(Math.Exp(step * rates.Horizontal) * logEmpty),
        };

        return new ColonyGrowth
        {
            Horizontal = Math.Exp(rates.Horizontal),
            Vertical = Math.Exp(rates.Vertical),
            TaylorA = Math.Abs(logVariance - b * logMean) < LargestLog ? Math.Exp(logVariance - b * logMean) : null,
            TaylorB = b,
            KonoF = -logEmpty / Math.Exp(g * logMean),
            KonoG = g,
            HorizontalIndex = rates.Vertical > 0 ? rates.Horizontal / rates.Vertical : null,
            VariabilityIndex = rates.Vertical > 0 ? rates.SquaredVertical / rates.Vertical : null,
            Steps = [.. Enumerable.Range(0, settings.Steps + 1).Select(At)],
            Cone = GrowCone(rates, settings),
        };
    }

    private static List<ConeStep> GrowCone(LogRates rates, ColonySettings settings)
    {
        var quadrats = (double)settings.Grid * settings.Grid;
        var widest = (settings.Grid - 1) / 2.0 * (1 + Rounding);
        double Radius(int step) => Math.Exp(step * rates.Horizontal / 2) / 2;

        List<ConeStep> steps = [];
        double squaresBefore = 1;
        for (var step = 0; step <= settings.Steps && Radius(step) <= widest; step++)
        {
            var cone = new DiscOnGrid(Radius(step), isCone: true);
            var squares = cone.Sum(share => share * share);
            var limit = Bounded(2 * step * rates.Increase + Math.Log(squares / quadrats));
            var mean = Math.Exp(step * rates.Increase) / quadrats;
            steps.Add(new ConeStep
            {
                Step = step,
                Mean = mean,
                Variance = limit - mean * mean,
                VarianceLimit = limit,
                Occupied = (int)cone.Sum(_ => 1),
                Slope = step == 0 ? null : 2 + Math.Log(squares / squaresBefore) / rates.Increase,
            });
            squaresBefore = squares;
        }

        return steps;
    }

    private static double Bounded(double log) => log <= LargestLog
        ? Math.Exp(log)
        : throw new UnsuitableDataException("A variance would pass 1e300. Take fewer steps, or slower growth.")
        {
            Setting = nameof(ColonySettings.Steps),
        };

    private static void Check(ColonySettings settings)
    {
        var occupancy = settings.StartOccupancy ?? 0.5;
        Require.Positive(settings.StartMean);
        Require.Positive(settings.StartVariance ?? 1, nameof(settings.StartVariance));
        Require.That(occupancy is > 0 and < 1, occupancy, "lie between 0 and 1", nameof(settings.StartOccupancy));
        Require.That(settings.Steps is >= 1 and <= 100, settings.Steps, "be from 1 to 100");
        Require.That(settings.Grid is >= 3 and <= 2000, settings.Grid, "be from 3 to 2000");
    }

    /// <summary>The logarithms of E(h), E(v) and E(v²).</summary>
    private readonly record struct LogRates(double Horizontal, double Vertical, double SquaredVertical)
    {
        public double Increase => Horizontal + Vertical;

        public double Variance => Horizontal + SquaredVertical;
    }
}
