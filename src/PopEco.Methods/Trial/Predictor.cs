using System.Globalization;

namespace PopEco.Methods.Trial;

/// <summary>Something that may explain a response: a factor of categories, or a covariate of numbers.</summary>
public sealed class Predictor
{
    private Predictor(string name) => Name = name;

    /// <summary>The name by which terms and results refer to it.</summary>
    public string Name { get; }

    internal bool IsFactor { get; private init; }

    /// <summary>A factor's labels, in order of first appearance.</summary>
    internal IReadOnlyList<string> Levels { get; private init; } = [];

    /// <summary>The numbers that a factor's labels stand for; null unless all are numbers.</summary>
    internal IReadOnlyList<double>? LevelValues { get; private init; }

    /// <summary>A factor's level in each row.</summary>
    internal int[] Codes { get; private init; } = [];

    /// <summary>A covariate's value in each row.</summary>
    internal double[] Values { get; private init; } = [];

    internal int RowCount => IsFactor ? Codes.Length : Values.Length;

    /// <summary>Categories, such as blocks or sprays, with a label for each row.</summary>
    public static Predictor Factor(string name, IEnumerable<string> labels)
    {
        var levels = new OrderedDictionary<string, int>();
        int CodeOf(string label) => levels.TryAdd(label, levels.Count) ? levels.Count - 1 : levels[label];

        int[] codes = [.. labels.Select(CodeOf)];
        return Factor(name, codes, [.. levels.Keys], [.. levels.Keys.Select(NumberIn)]);
    }

    /// <summary>A measurement, such as a plant's weight, with a value for each row.</summary>
    public static Predictor Covariate(string name, IEnumerable<double> values)
    {
        double[] numbers = [.. values];
        Array.ForEach(numbers, number => Require.Finite(number, nameof(values)));
        return new Predictor(name) { Values = numbers };
    }

    internal static Predictor Factor(string name, int[] codes, IReadOnlyList<string> levels, double?[] levelValues) =>
        new(name)
        {
            IsFactor = true,
            Codes = codes,
            Levels = levels,
            LevelValues = levelValues.Contains(null) ? null : [.. levelValues.OfType<double>()],
        };

    /// <summary>A covariate on another scale; a factor as it is.</summary>
    internal Predictor Transformed(Transformation transformation) =>
        IsFactor ? this : new Predictor(Name) { Values = transformation.ApplyToAll(Values, Name) };

    private static double? NumberIn(string label) =>
        double.TryParse(label, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number) ? number : null;
}
