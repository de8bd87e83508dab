using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PopEco.Methods.Life;

/// <summary>
/// The offspring of each mother at each age, stored so that a weighted sum over mothers is quick. The ages are cut into
/// blocks of four vectors, whose sums stay in registers. Each age is added in the order of the mothers, so the width of
/// the processor's vectors changes no digit.
/// </summary>
internal sealed class OffspringMatrix
{
    private const long MostCells = 50_000_000;

    private readonly double[] cells;

    public OffspringMatrix(int mothers, int firstStep, int ages)
    {
        if ((long)mothers * ages > MostCells)
        {
            throw new UnsuitableDataException(
                $"{mothers} mothers over {ages} steps of age are too many to resample. Use coarser steps.");
        }

        (Mothers, FirstStep, Ages) = (mothers, firstStep, ages);
        cells = new double[mothers * PaddedAges];
    }

    public int Mothers { get; }

    /// <summary>The step of the schedule that is this matrix's first age.</summary>
    public int FirstStep { get; }

    public int Ages { get; }

    /// <summary>The length of an array of sums: the ages, filled up to whole blocks.</summary>
    public int PaddedAges => (Ages + BlockAges - 1) / BlockAges * BlockAges;

    private static int BlockAges => 4 * Vector<double>.Count;

    public double this[int mother, int age]
    {
        get => cells[Place(mother, age)];
        set => cells[Place(mother, age)] = value;
    }

    /// <summary>Sets each age's sum to scale × Σ weight × offspring. Weights beyond the mothers are not read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sum(ReadOnlySpan<double> weights, double scale, Span<double> sums)
    {
        var all = MemoryMarshal.Cast<double, Block>(cells.AsSpan());
        var results = MemoryMarshal.Cast<double, Block>(sums);
        weights = weights[..Mothers];
        for (var block = 0; block < results.Length; block++)
        {
            var rows = all.Slice(block * Mothers, weights.Length);
            Vector<double> a = default, b = default, c = default, d = default;
            for (var mother = 0; mother < weights.Length; mother++)
            {
                var weight = new Vector<double>(weights[mother]);
                ref readonly var row = ref rows[mother];
                a += weight * row.A;
                b += weight * row.B;
                c += weight * row.C;
                d += weight * row.D;
            }

            results[block] = new Block(a * scale, b * scale, c * scale, d * scale);
        }
    }

    private int Place(int mother, int age) => (age / BlockAges * Mothers + mother) * BlockAges + age % BlockAges;

    private readonly record struct Block(Vector<double> A, Vector<double> B, Vector<double> C, Vector<double> D);
}
