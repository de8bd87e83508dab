using System.Numerics;

namespace PopEco.Methods.Community;

/// <summary>A class of counts that ends at a power of two: 1, 2, 3-4, 5-8 and so on.</summary>
public sealed record Octave
{
    /// <summary>The power of two at which it ends.</summary>
    public int Number { get; internal init; }

    /// <summary>Its smallest count.</summary>
    public double From => Math.Floor(To / 2) + 1;

    /// <summary>Its largest count.</summary>
    public double To => Math.ScaleB(1, Number);

    /// <summary>The species with such counts.</summary>
    public double Observed { get; internal init; }

    /// <summary>Preston's tally, which moves half of the species at a power of two into the next octave.</summary>
    public double Preston { get; internal init; }

    internal static List<Octave> Tally(Abundances sample)
    {
        static int Containing(double count) => count == 1 ? 0 : BitOperations.Log2((ulong)count - 1) + 1;

        var length = Containing(sample.Classes[^1].Count) + 2;
        var (observed, preston) = (new double[length], new double[length]);
        foreach (var (count, species) in sample.Classes)
        {
            var (octave, moved) = (Containing(count), double.IsPow2(count) ? species / 2 : 0);
            observed[octave] += species;
            preston[octave] += species - moved;
            preston[octave + 1] += moved;
        }

        var numbers = Enumerable.Range(0, preston[^1] > 0 ? length : length - 1);
        return [.. numbers.Select(j => new Octave { Number = j, Observed = observed[j], Preston = preston[j] })];
    }
}
