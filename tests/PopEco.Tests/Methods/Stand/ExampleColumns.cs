using System.Globalization;

namespace PopEco.Tests.Methods.Stand;

/// <summary>Reads the plain files of this topic's tests.</summary>
internal static class ExampleColumns
{
    public static double[] Column(string example, int column) => ColumnOf(Repository.Example(example), column);

    public static double[] ColumnOf(string path, int column) =>
        [.. File.ReadLines(path).Skip(1).Select(line => Number(line.Split(',')[column]))];

    /// <summary>Asserts a value and its two limits.</summary>
    public static void Is(
        this PopEco.Methods.Estimate estimate,
        double value,
        double lower,
        double upper,
        double relative = 1e-6)
    {
        Near.Equal(value, estimate.Value, relative);
        Near.Equal(lower, estimate.Lower, relative);
        Near.Equal(upper, estimate.Upper, relative);
    }

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
