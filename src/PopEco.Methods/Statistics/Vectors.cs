using System.Numerics.Tensors;

namespace PopEco.Methods.Statistics;

/// <summary>Vector arithmetic that adds in a fixed order, so that every processor gives the same digits.</summary>
internal static class Vectors
{
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (var i = 0; i < first.Length; i++)
        {
            sum += first[i] * second[i];
        }

        return sum;
    }

    public static double SumOfSquares(ReadOnlySpan<double> values) => Dot(values, values);

    public static double Norm(ReadOnlySpan<double> values) => Math.Sqrt(SumOfSquares(values));

    /// <summary>Adds a multiple of the source to the target.</summary>
    public static void AddTo(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        for (var i = 0; i < source.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>The product X b of a matrix, given as columns of the stated length, and a vector.</summary>
    public static double[] Combine(IReadOnlyList<double[]> columns, ReadOnlySpan<double> factors, int length)
    {
        var sum = new double[length];
        for (var j = 0; j < columns.Count; j++)
        {
            AddTo(sum, factors[j], columns[j]);
        }

        return sum;
    }

    /// <summary>The product, element by element.</summary>
    public static double[] Times(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var product = new double[first.Length];
        TensorPrimitives.Multiply(first, second, product);
        return product;
    }

    /// <summary>A column of ones, for an intercept.</summary>
    public static double[] Ones(int length) => [.. Enumerable.Repeat(1.0, length)];

    /// <summary>Zeros with a single 1: the contrast that picks one coefficient.</summary>
    public static double[] Unit(int length, int index) => With(new double[length], index, 1);

    /// <summary>A copy with one element replaced.</summary>
    public static double[] With(ReadOnlySpan<double> values, int index, double value)
    {
        var copy = values.ToArray();
        copy[index] = value;
        return copy;
    }
}
