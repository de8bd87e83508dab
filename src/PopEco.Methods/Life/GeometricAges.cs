using MathNet.Numerics;
using PopEco.Methods.Statistics;

namespace PopEco.Methods.Life;

/// <summary>Age classes under constant survival r, so that class i holds the share (1 − r) rⁱ.</summary>
internal sealed class GeometricAges
{
    private const double LeastExpected = 2;

    private readonly AgeClasses classes;

    public GeometricAges(AgeClasses classes)
    {
        this.classes = classes;
        Animals = classes.Total;
        KnownAges = Animals - (classes.IsOpen ? classes.Counts[^1] : 0);
        YearsSurvived = classes.Counts.Select((count, i) => i * count).Sum();
    }

    /// <summary>n.</summary>
    public double Animals { get; }

    /// <summary>d: the animals outside an open class.</summary>
    public double KnownAges { get; }

    /// <summary>T = Σ i nᵢ.</summary>
    public double YearsSurvived { get; }

    /// <summary>The maximum-likelihood r = T/(T + d).</summary>
    public double Ratio => YearsSurvived / (YearsSurvived + KnownAges);

    public double LogLikelihood => Share(YearsSurvived) + Share(KnownAges);

    public double ExpectedIn(int index) => ExpectedFrom(index) * (1 - Ratio);

    public double ExpectedFrom(int index) => Animals * Math.Pow(Ratio, index);

    /// <summary>Chapman and Robson's survival; an inflation above 1 widens it for uneven year classes.</summary>
    public Estimate Survival(double level, double inflation = 1)
    {
        var (years, known) = (YearsSurvived, KnownAges);
        if (Animals < 2 || known == 0)
        {
            return default;
        }

        if (classes.IsOpen)
        {
            var error = Math.Sqrt(inflation * Ratio * (1 - Ratio) / (years + known));
            var exact = Intervals.Exact(years / inflation, (years + known) / inflation, level);
            return exact with { Value = Ratio, StandardError = error };
        }

        // S (S − (T − 1)/(n + T − 2)), with the difference taken by hand so that huge samples lose no digits.
        var trials = known + years - 1;
        var survival = years / trials;
        var variance = years == 0 ? 0 : survival * (known - 1) / (trials * (trials - 1));
        var tail = (1 - level) / 2;
        return new Estimate(
            survival,
            Math.Sqrt(inflation * variance),
            Quantiles.Beta(tail, years / inflation, known / inflation),
            Quantiles.Beta(1 - tail, years / inflation + 1, known / inflation));
    }

    /// <summary>The classes that expect enough animals for a χ² test, and then the open tail.</summary>
    public List<AgeClass> ClassesToTest(double offset)
    {
        var most = classes.IsOpen ? classes.Counts.Length - 1 : int.MaxValue;
        var rows = new List<AgeClass>();
        while (rows.Count < most && Math.Min(ExpectedIn(rows.Count), ExpectedFrom(rows.Count + 1)) >= LeastExpected)
        {
            rows.Add(Row(rows.Count, offset, andOlder: false));
        }

        rows.Add(Row(rows.Count, offset, andOlder: true));
        return rows;
    }

    public AgeClass Row(int index, double offset, bool andOlder)
    {
        var count = andOlder ? classes.Counts.Skip(index).Sum() : classes.Counts.ElementAtOrDefault(index);
        return new AgeClass
        {
            Age = AgeClasses.Tidy(classes.Age(index) + offset),
            AndOlder = andOlder,
            Count = count,
            Share = count / Animals,
            Expected = andOlder ? ExpectedFrom(index) : ExpectedIn(index),
        };
    }

    /// <summary>x ln(x/(T + d)), which is 0 at x = 0.</summary>
    private double Share(double part)
    {
        var whole = YearsSurvived + KnownAges;
        return part == 0 ? 0 : -part * SpecialFunctions.Log1p((whole - part) / part);
    }
}
