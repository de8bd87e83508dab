namespace PopEco.Methods.Abundance;

/// <summary>How a trellis counts an animal that bears several marks.</summary>
public enum MarkCounting
{
    /// <summary>Once, under its latest mark, as the Jolly-Seber method needs.</summary>
    Last,

    /// <summary>Under every mark, as the classical methods need.</summary>
    All,
}

/// <summary>One occasion of a trellis of recaptures.</summary>
/// <param name="Caught">All the animals caught.</param>
/// <param name="Recaptures">Those with the marks of the first, second, … occasion; the rest of the list is 0.</param>
/// <param name="Released">Those put back with this occasion's mark; null if every one was.</param>
public sealed record TrellisRow(double Caught, IReadOnlyList<double> Recaptures, double? Released = null);

/// <summary>The animals marked on one occasion and caught on a later one.</summary>
public sealed record TrellisCell
{
    /// <summary>The occasion of the mark, from 1.</summary>
    public int From { get; internal init; }

    /// <summary>The occasion of the recapture.</summary>
    public int To { get; internal init; }

    /// <summary>Those for which it was the latest mark; null if the data do not tell.</summary>
    public double? Last { get; internal init; }

    /// <summary>All that bore the mark; null if the data do not tell.</summary>
    public double? All { get; internal init; }
}
