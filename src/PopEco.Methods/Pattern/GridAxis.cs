using System.Globalization;

namespace PopEco.Methods.Pattern;

/// <summary>The evenly spaced positions of a grid's columns, or of its rows.</summary>
/// <param name="Name">"x" or "y".</param>
/// <param name="First">The least position.</param>
/// <param name="Step">The side of a cell.</param>
/// <param name="Length">The cells from the first position to the last, lacking ones included.</param>
internal sealed record GridAxis(string Name, double First, double Step, int Length)
{
    private const double LargestOffset = 0.01;
    private const double MostSteps = 1e9;

    public static GridAxis Of(IEnumerable<double> positions, string name)
    {
        double[] distinct = [.. positions.Distinct().Order()];
        Array.ForEach(distinct, position => Require.Finite(position, name));
        if (distinct.Length < 2)
        {
            return new GridAxis(name, distinct.FirstOrDefault(), 1, 1);
        }

        var step = distinct.Zip(distinct.Skip(1), (before, after) => after - before).Min();
        var steps = Math.Round((distinct[^1] - distinct[0]) / step);
        return steps <= MostSteps
            ? new GridAxis(name, distinct[0], step, (int)steps + 1)
            : throw new UnsuitableDataException(string.Create(
                CultureInfo.InvariantCulture,
                $"Two values of {name} are only {step:G3} apart, which would make the grid over a billion cells long. "
                + $"Give the cells of one line exactly the same {name}."));
    }

    /// <summary>The column or row at a position; the item is named if it lies between two.</summary>
    public int IndexOf(double position, int item)
    {
        var steps = (position - First) / Step;
        return Math.Abs(steps - Math.Round(steps)) <= LargestOffset
            ? (int)Math.Round(steps)
            : throw new UnsuitableDataException(string.Create(
                CultureInfo.InvariantCulture,
                $"{Name} = {position} is off the lattice of cells, which starts at {First} and has steps of {Step:G6}, "
                + $"the least gap between positions. The cells must be of one size and adjoin."))
            { Index = item };
    }
}
