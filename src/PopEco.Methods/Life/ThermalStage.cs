using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>One stage's development times, summarised at each temperature on the scale of the fit.</summary>
internal sealed class ThermalStage
{
    private readonly DevelopmentScale scale;

    public ThermalStage(string? name, IReadOnlyList<DevelopmentTime> times, DevelopmentScale scale)
    {
        (Name, Times, this.scale) = (name, times, scale);
        Cells =
        [
            .. times.GroupBy(time => time.Temperature, time => time.Days).OrderBy(same => same.Key).Select(same =>
                new Cell(same.Key, Moments.Of([.. same.Select(OnScale)]), same.Average(days => 1 / days))),
        ];
    }

    public string? Name { get; }

    public IReadOnlyList<DevelopmentTime> Times { get; }

    /// <summary>The temperatures, coolest first.</summary>
    public Cell[] Cells { get; }

    /// <summary>The best K when the developmental zero lies some distance below a top temperature.</summary>
    public double Constant(double top, double distance)
    {
        double above = 0, below = 0;
        foreach (var (temperature, (count, mean, _), _) in Cells)
        {
            var u = temperature - top + distance;
            var (numerator, denominator) = scale switch
            {
                DevelopmentScale.Log => (mean + Math.Log(u), 1),
                DevelopmentScale.Days => (mean / u, 1 / (u * u)),
                _ => (u * u, u * mean),
            };
            above += count * numerator;
            below += count * denominator;
        }

        return scale == DevelopmentScale.Log ? Math.Exp(above / below) : above / below;
    }

    /// <summary>The residual sum of squares with that K.</summary>
    public double Rss(double top, double distance)
    {
        double constant = Constant(top, distance), sum = 0;
        foreach (var (temperature, values, _) in Cells)
        {
            var miss = values.Mean - OnScale(constant / (temperature - top + distance));
            sum += values.SumOfSquares + values.Count * miss * miss;
        }

        return sum;
    }

    /// <summary>The derivatives of a fitted value by T0 and by ln K, at u degrees above T0.</summary>
    public (double ByZero, double ByLogConstant) Slopes(double constant, double u) => scale switch
    {
        DevelopmentScale.Log => (1 / u, 1),
        DevelopmentScale.Days => (constant / (u * u), constant / u),
        _ => (-1 / constant, -u / constant),
    };

    private double OnScale(double days) => scale switch
    {
        DevelopmentScale.Log => Math.Log(days),
        DevelopmentScale.Days => days,
        _ => 1 / days,
    };

    internal readonly record struct Cell(double Temperature, Moments Values, double MeanRate);
}
