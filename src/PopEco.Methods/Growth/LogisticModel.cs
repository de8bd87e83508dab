using PopEco.Methods.Statistics;

namespace PopEco.Methods.Growth;

/// <summary>
/// The logistic curve as 1/N = exp(−rt)/N0 + h (1 − exp(−rt))/r, which also covers decline and exponential growth.
/// Its parameters are r, h and ln N0, with the span of the times and the largest count as units.
/// </summary>
internal sealed class LogisticModel
{
    public const int Rate = 0, Crowding = 1, LogInitial = 2;

    private const double WidestLogarithm = 460;

    /// <summary>The times are those of the treatments, and rise.</summary>
    public LogisticModel(double[] times, Observations data)
    {
        (Data, Origin, Span, Unit) = (data, times[0], times[^1] - times[0], data.Treatments.Means.Max());
        Times = Array.ConvertAll(times, Scaled);
        var shortest = Times.Zip(Times.Skip(1), (time, next) => next - time).Min();
        FastestRate = 100 / shortest;
        Problem = data.Model(
            Means,
            Bounds.SearchBox(-FastestRate, FastestRate),
            Bounds.AtLeast(0),
            Bounds.SearchBox(-WidestLogarithm, WidestLogarithm));
    }

    public Observations Data { get; }

    public double Origin { get; }

    public double Span { get; }

    public double Unit { get; }

    public double[] Times { get; }

    /// <summary>A rate at which the curve is a sheer step between any two counts.</summary>
    public double FastestRate { get; }

    public NonlinearModel Problem { get; }

    private double[] Counts => Data.Treatments.Means;

    public double Scaled(double time) => (time - Origin) / Span;

    /// <summary>N at a scaled time; NaN before the time at which a falling curve comes down from infinity.</summary>
    public double At(double[] parameters, double time)
    {
        var (r, h) = (parameters[Rate], parameters[Crowding]);
        var x = -r * time;
        var crowdedTime = Math.Abs(x) < 0.01
            ? time * (1 + x / 2 * (1 + x / 3 * (1 + x / 4 * (1 + x / 5 * (1 + x / 6)))))
            : (1 - Math.Exp(x)) / r;
        var reciprocal = Math.Exp(x - parameters[LogInitial]) + (h > 0 ? h * crowdedTime : 0);
        return reciprocal >= 0 ? Unit / reciprocal : double.NaN;
    }

    public double[] Means(double[] parameters) => Array.ConvertAll(Times, time => At(parameters, time));

    public NonlinearFit FitExponential()
    {
        int[] seen = [.. Enumerable.Range(0, Times.Length).Where(i => Counts[i] > 0)];
        var line = Line.Fit([.. seen.Select(i => Times[i])], [.. seen.Select(i => Math.Log(Counts[i] / Unit))]);
        double[] level = [0, 0, Math.Log(Counts.Average() / Unit)];
        return Problem.Holding(Crowding, 0).Fit(level, line is null ? level : [line.Slope, 0, line.Intercept]);
    }

    /// <summary>The curve that has reached its capacity by the second time, where r no longer matters.</summary>
    public NonlinearFit FitStep()
    {
        var (before, after) = (Counts[0] / Unit, Counts[1..].Average() / Unit);
        double[] start = [FastestRate, FastestRate / (after + 1e-9), Math.Log(before + 1e-9)];
        return Problem.Holding(Rate, FastestRate).Refit(start);
    }

    public NonlinearFit FitLogistic(NonlinearFit exponential, NonlinearFit step, DifferenceDiagram diagram)
    {
        var first = Math.Log(Counts.First(count => count > 0) / Unit);
        var plateau = Counts[(Times.Length * 2 / 3)..].Average() / Unit + 1e-9;
        var halfway = Times[Array.FindIndex(Counts, count => count >= Unit / 2)];
        double[] rates = [0.3, 1, 2, 4, 8, 16, 32, 64, 128, 512, 2 * Math.Abs(exponential.Parameters[Rate])];
        IEnumerable<double[]> Likeliest(Func<double, double[]> start) => rates.Select(start)
            .OrderBy(point => Overflow.OrNull(Vectors.SumOfSquares(Problem.Residuals(point))) ?? double.MaxValue)
            .Take(2);

        List<double[]> starts =
        [
            [.. exponential.Parameters],
            [1, 1 / plateau, first],
            .. Likeliest(r => [r, r / plateau, first]),
            .. Likeliest(r => [r, r, -Logs.SumOfExponentials([0, r * halfway])]),
        ];
        if (diagram is { IntrinsicRate: { } rate, Capacity: { } capacity })
        {
            starts.Add([rate * Span, rate * Span * Unit / capacity, first]);
        }

        var best = Problem.Fit(starts);
        best = Data.IsAsGood(step, best) ? step : best;
        return (Data.IsAsGood(exponential, best) ? exponential : best) with { Model = Problem };
    }
}
