namespace PopEco.Methods.Abundance;

/// <summary>The density of moving animals, from how often they enter a frame and how long they stay.</summary>
/// <remarks>Morisita, Statistical animal ecology, section 4b(i)(1).</remarks>
public sealed record PassageDensity
{
    /// <summary>The animals in a unit of area; undefined without the stays or the frame's area.</summary>
    public Estimate Density { get; internal init; }

    /// <summary>The mean number inside the frame at one moment, d = s t; undefined without the stays.</summary>
    public Estimate PerFrame { get; internal init; }

    /// <summary>The entries in a unit of time, s.</summary>
    public Estimate EntryRate { get; internal init; }

    /// <summary>The mean stay t, with limits if two or more animals were timed.</summary>
    public Estimate Stay { get; internal init; }

    /// <summary>The entries of all the watches.</summary>
    public double Entries { get; internal init; }

    /// <summary>Whether the limits of the density ignore any error in the stay.</summary>
    public bool TakesStayAsExact { get; internal init; }

    /// <summary>Whether the watches showed no variance, so that the limits assume independent entries.</summary>
    public bool HasPoissonLimits { get; internal init; }

    /// <summary>Estimates density from entries. All times share one unit, and all lengths another.</summary>
    /// <param name="watches">The watches, those without an entry included.</param>
    /// <param name="stays">How long animals stay inside; without it there is only the entry rate.</param>
    /// <param name="frameArea">The area inside the frame.</param>
    /// <param name="level">The level of the intervals.</param>
    /// <exception cref="UnsuitableDataException">There are no watches.</exception>
    public static PassageDensity Of(
        IReadOnlyList<FrameWatch> watches,
        FrameStays? stays = null,
        double? frameArea = null,
        double level = 0.95)
    {
        Require.Level(level);
        Require.Positive(frameArea ?? 1, nameof(frameArea));
        var entries = new CountRate([.. watches.Select(watch => new QuadratCount(watch.Entries, watch.Duration))]);
        var rate = entries.WithLimits(level);
        var passage = new PassageDensity
        {
            EntryRate = rate,
            Entries = entries.Total,
            HasPoissonLimits = entries.IsPoisson,
        };
        if (stays is null || SkewedInterval.OfMean(stays.Times, level) is not { Value: { } time } stay)
        {
            return passage;
        }

        var uncertain = Product(rate, entries.Df, stay, stays.Times.Count - 1, level);
        var perFrame = uncertain ?? rate.Times(time);
        return passage with
        {
            Stay = stay,
            PerFrame = perFrame,
            Density = frameArea is { } area ? perFrame.Times(1 / area) : default,
            TakesStayAsExact = uncertain is null,
        };
    }

    /// <summary>s t with the errors of both, on Satterthwaite's degrees of freedom; null if either has none.</summary>
    private static Estimate? Product(Estimate rate, double rateDf, Estimate stay, double stayDf, double level)
    {
        if (rate is not { Value: { } s, StandardError: { } rateError }
            || stay is not { Value: { } t, StandardError: { } stayError })
        {
            return null;
        }

        var (a, b) = (Math.Pow(rateError / s, 2), Math.Pow(stayError / t, 2));
        var df = (a + b) * (a + b) / (a * a / rateDf + b * b / stayDf);
        return SkewedInterval.Of(s * t, s * t * Math.Sqrt(a + b), df, level);
    }
}
