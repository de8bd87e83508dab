namespace PopEco.Methods;

/// <summary>The abundances of the species in one sample, without their names. Absent species play no part.</summary>
public sealed class Abundances
{
    private Abundances(AbundanceClass[] classes)
    {
        Classes = classes;
        Richness = classes.Sum(item => item.Species);
        Total = classes.Sum(item => item.Individuals);
        AreCounts = Total <= Require.LargestCount && Array.TrueForAll(classes, item => double.IsInteger(item.Count));
    }

    /// <summary>The number of species present, S.</summary>
    public double Richness { get; }

    /// <summary>The number of individuals N, or the total amount.</summary>
    public double Total { get; }

    /// <summary>Whether every value is a whole number, and their total is small enough to be counted exactly.</summary>
    public bool AreCounts { get; }

    /// <summary>Each abundance that occurs, from the smallest.</summary>
    internal AbundanceClass[] Classes { get; }

    /// <summary>From one abundance, 0 or more, for each species.</summary>
    public static Abundances Of(IEnumerable<double> abundances) =>
        FromFrequencies(abundances.Select(abundance => (abundance, 1.0)));

    /// <summary>From a table of how many species had each abundance. A repeated abundance adds up.</summary>
    public static Abundances FromFrequencies(IEnumerable<(double Abundance, double Species)> frequencies)
    {
        var tally = new Dictionary<double, double>();
        foreach (var (abundance, species) in frequencies)
        {
            Require.NonNegative(abundance, nameof(frequencies));
            Require.Count(species, nameof(frequencies));
            if (abundance > 0 && species > 0)
            {
                tally[abundance] = tally.GetValueOrDefault(abundance) + species;
            }
        }

        return new Abundances([.. tally.Keys.Order().Select(count => new AbundanceClass(count, tally[count]))]);
    }

    internal double SpeciesWith(double count) => Array.Find(Classes, item => item.Count == count).Species;

    /// <summary>The sum, over species, of a function of their abundance.</summary>
    internal double Sum(Func<double, double> ofAbundance)
    {
        double sum = 0;
        foreach (var (count, species) in Classes)
        {
            sum += species * ofAbundance(count);
        }

        return sum;
    }

    /// <summary>
    /// The jackknife error over individuals, given the statistic without one of a species of some count.
    /// </summary>
    internal double? JackknifeError(Func<double, double> withoutOneOf) => Statistics.Jackknife.StandardError(
        Array.ConvertAll(Classes, item => withoutOneOf(item.Count)),
        Array.ConvertAll(Classes, item => item.Individuals));
}

/// <summary>The species that share an abundance.</summary>
internal readonly record struct AbundanceClass(double Count, double Species)
{
    public double Individuals => Count * Species;
}
