namespace PopEco.Methods.Trial;

/// <summary>A change of scale that may even out the scatter of a measurement.</summary>
public enum Transformation
{
    /// <summary>The values as they are.</summary>
    None,

    /// <summary>log₁₀ y, for values above 0.</summary>
    Log10,

    /// <summary>log₁₀(y + 1), for counts that include 0.</summary>
    Log10Plus1,

    /// <summary>√y.</summary>
    SquareRoot,

    /// <summary>arcsin √y in radians, for proportions.</summary>
    Angular,
}

/// <summary>The arithmetic of <see cref="Transformation"/>.</summary>
internal static class Transformations
{
    /// <summary>Why a value is outside the domain, as the rest of a sentence that it begins; null if inside.</summary>
    public static string? ObjectionTo(this Transformation transformation, double value) => transformation switch
    {
        Transformation.None => null,
        _ when value < 0 => "is negative, so it cannot be transformed. Correct it, or do without the transformation.",
        Transformation.Log10 when value == 0 => "has no logarithm. Use log10p1, which adds 1 to every value first.",
        Transformation.Angular when value > 1 =>
            "is above 1, and the angular transformation takes proportions. Divide percentages by 100.",
        _ => null,
    };

    public static double[] ApplyToAll(this Transformation transformation, IReadOnlyList<double> values, string name)
    {
        var transformed = new double[values.Count];
        for (var row = 0; row < transformed.Length; row++)
        {
            Require.Finite(values[row], nameof(values));
            transformed[row] = transformation.ObjectionTo(values[row]) is { } objection
                ? throw new UnsuitableDataException($"In {name}, {values[row]} {objection}") { Index = row }
                : transformation.Apply(values[row]);
        }

        return transformed;
    }

    /// <summary>A value and its limits on the original scale.</summary>
    public static Estimate Undo(this Transformation transformation, Estimate estimate)
    {
        double? Back(double? value) =>
            value is { } known && transformation.Undo(known) is var back && double.IsFinite(back) ? back : null;

        return new Estimate(Back(estimate.Value), null, Back(estimate.Lower), Back(estimate.Upper));
    }

    private static double Apply(this Transformation transformation, double value) => transformation switch
    {
        Transformation.Log10 => Math.Log10(value),
        Transformation.Log10Plus1 => Math.Log10(value + 1),
        Transformation.SquareRoot => Math.Sqrt(value),
        Transformation.Angular => Math.Asin(Math.Sqrt(value)),
        _ => value,
    };

    /// <summary>A limit may lie beyond what the transformation can give, so it is first brought within that.</summary>
    private static double Undo(this Transformation transformation, double value) => transformation switch
    {
        Transformation.Log10 => Math.Pow(10, value),
        Transformation.Log10Plus1 => Math.Pow(10, Math.Max(0, value)) - 1,
        Transformation.SquareRoot => Math.Pow(Math.Max(0, value), 2),
        Transformation.Angular => Math.Pow(Math.Sin(Math.Clamp(value, 0, Math.PI / 2)), 2),
        _ => value,
    };
}
