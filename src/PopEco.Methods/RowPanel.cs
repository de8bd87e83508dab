using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PopEco.Methods;

/// <summary>A value for each row of a <see cref="RowPanel{T}"/>.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct Lanes<T>
    where T : struct
{
    public Vector<T> First, Second, Third, Fourth;

    public static int Count => 4 * Vector<T>.Count;

    public static Span<T> Flatten(Span<Lanes<T>> lanes) => MemoryMarshal.Cast<Lanes<T>, T>(lanes);
}

/// <summary>What is summed over the columns of two rows. It must be 0 where either is 0.</summary>
internal interface IPairTerm
{
    static abstract Vector<T> Of<T>(Vector<T> first, Vector<T> second);
}

internal readonly struct ProductTerm : IPairTerm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Of<T>(Vector<T> first, Vector<T> second) => first * second;
}

internal readonly struct MinimumTerm : IPairTerm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> Of<T>(Vector<T> first, Vector<T> second) => Vector.MinNative(first, second);
}

/// <summary>
/// A few adjoining rows of a table, stored by column, so that another row meets them all in one pass over its own
/// occupied cells. Each sum runs in the order of the columns, so its digits do not depend on the processor.
/// </summary>
internal sealed class RowPanel<T>
    where T : struct
{
    /// <summary>
    /// The panel with an index; they are counted from the last rows, which have the most earlier ones.
    /// </summary>
    public RowPanel(SparseRow[] rows, T[][] values, int columns, int index)
    {
        End = rows.Length - index * Lanes<T>.Count;
        First = Math.Max(0, End - Lanes<T>.Count);
        Cells = new Lanes<T>[columns];
        var flat = Lanes<T>.Flatten(Cells);
        for (var row = First; row < End; row++)
        {
            for (var cell = 0; cell < rows[row].Occupied; cell++)
            {
                flat[rows[row].Columns[cell] * Lanes<T>.Count + row - First] = values[row][cell];
            }
        }
    }

    /// <summary>The row in the first lane.</summary>
    public int First { get; }

    /// <summary>The row after the last.</summary>
    public int End { get; }

    public Lanes<T>[] Cells { get; }

    public static int CountFor(int rows) => (rows + Lanes<T>.Count - 1) / Lanes<T>.Count;

    /// <summary>The sums of a term between one row and each row of a panel's cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sum<TTerm>(Lanes<T>[] cells, int[] columns, T[] values, out Lanes<T> sums)
        where TTerm : struct, IPairTerm
    {
        Vector<T> first = default, second = default, third = default, fourth = default;
        for (var cell = 0; cell < columns.Length; cell++)
        {
            var value = new Vector<T>(values[cell]);
            ref var others = ref cells[columns[cell]];
            first += TTerm.Of(value, others.First);
            second += TTerm.Of(value, others.Second);
            third += TTerm.Of(value, others.Third);
            fourth += TTerm.Of(value, others.Fourth);
        }

        (sums.First, sums.Second, sums.Third, sums.Fourth) = (first, second, third, fourth);
    }
}
