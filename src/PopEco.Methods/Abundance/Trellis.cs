namespace PopEco.Methods.Abundance;

/// <summary>Catches, releases and recaptures by occasion, which are counted from 0.</summary>
/// <param name="Times">The time of each occasion.</param>
/// <param name="Caught">n.</param>
/// <param name="Released">R.</param>
/// <param name="Cells">The recaptures, by the occasion of the mark and then by that of the catch.</param>
internal sealed record Trellis(double[] Times, double[] Caught, double[] Released, double[][] Cells)
{
    public int Count => Caught.Length;

    /// <exception cref="UnsuitableDataException">The numbers contradict one another.</exception>
    public static Trellis Of(IReadOnlyList<TrellisRow> rows, MarkCounting counting, IReadOnlyList<double>? times)
    {
        var trellis = Empty([.. rows.Select(row => new MarkedCatch(row.Caught, 0, row.Released))], times);
        foreach (var (to, row) in rows.Index())
        {
            foreach (var (from, animals) in row.Recaptures.Index().Where(cell => cell.Item != 0))
            {
                Require.Count(animals, nameof(rows));
                RefuseIf(
                    from >= to,
                    to,
                    $"has {animals} recaptures with the mark of occasion {from + 1}, but a mark can only be found "
                    + "later");
                trellis.Cells[from][to] = animals;
            }
        }

        trellis.CheckTotals(counting);
        return trellis;
    }

    public static Trellis Of(HistoryTally tally, MarkCounting counting, IReadOnlyList<double>? times)
    {
        var trellis = Empty(tally.Catches(), times);
        foreach (var (captures, animals, _) in tally.Histories)
        {
            for (var later = 1; later < captures.Length; later++)
            {
                for (var earlier = counting == MarkCounting.Last ? later - 1 : 0; earlier < later; earlier++)
                {
                    trellis.Cells[captures[earlier]][captures[later]] += animals;
                }
            }
        }

        return trellis;
    }

    /// <summary>The marks found on an occasion; with latest marks, m.</summary>
    public double FoundOn(int occasion) => Cells.Sum(row => row[occasion]);

    /// <summary>The marks of an occasion that were found later; with latest marks, r.</summary>
    public double FoundFrom(int occasion) => Cells[occasion].Sum();

    private static Trellis Empty(MarkedCatch[] catches, IReadOnlyList<double>? times)
    {
        var count = catches.Length;
        HistoryTally.RequireFewEnough(count);
        if (count < 3)
        {
            throw new UnsuitableDataException(
                $"An open population takes at least 3 occasions, not {count}. With 2 it must be taken as closed.");
        }

        double[] moments = [.. times ?? Enumerable.Range(1, count).Select(occasion => (double)occasion)];
        Require.SameLength(count, moments.Length, nameof(times));
        foreach (var (i, (caught, _, released)) in catches.Index())
        {
            Require.That(i == 0 || moments[i] > moments[i - 1], moments[i], "rise", nameof(times));
            Require.Count(caught, nameof(catches));
            Require.Count(released ?? 0, nameof(catches));
            RefuseIf(released > caught, i, $"has {released} animals released from a catch of only {caught}");
        }

        return new Trellis(
            moments,
            Array.ConvertAll(catches, row => row.Caught),
            Array.ConvertAll(catches, row => row.Released ?? row.Caught),
            Array.ConvertAll(catches, _ => new double[count]));
    }

    private static void RefuseIf(bool isWrong, int occasion, string fault)
    {
        if (isWrong)
        {
            throw new UnsuitableDataException($"Occasion {occasion + 1} {fault}. Check these numbers.")
            { Index = occasion };
        }
    }

    private void CheckTotals(MarkCounting counting)
    {
        WholeAnimals.RequireCountable(Caught.Sum());
        for (var i = 0; i < Count; i++)
        {
            // Under every mark an animal can be in several cells, so only single cells are bounded.
            var isOnce = counting == MarkCounting.Last;
            var foundNow = isOnce ? FoundOn(i) : Cells.Max(row => row[i]);
            var foundLater = isOnce ? FoundFrom(i) : Cells[i].Max();
            RefuseIf(foundNow > Caught[i], i, $"has {foundNow} recaptures in a catch of only {Caught[i]}");
            RefuseIf(
                foundLater > Released[i], i, $"released only {Released[i]} animals, but {foundLater} were recaptured");
        }
    }
}
