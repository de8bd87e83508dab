using PopEco.Methods.Statistics;

namespace PopEco.Methods.Pattern;

/// <summary>The whole blocks made by joining a grid's cells in pairs again and again, the cells first.</summary>
internal sealed class GridBlocks
{
    /// <summary>Up to this mean count, dropping individuals one by one beats a binomial draw for each cell.</summary>
    private const int SmallMean = 100;

    private readonly CountGrid grid;

    /// <summary>For each size after the first, the two blocks of the size before that make up each block.</summary>
    private readonly List<(int First, int Second)[]> joins = [];

    public GridBlocks(CountGrid grid)
    {
        this.grid = grid;
        List<(int Columns, int Rows)> shapes = [(1, 1)];
        List<(int Column, int Row)> blocks = [.. grid.Counts.Keys];
        while (NextDirection(shapes[^1]) is { } direction && Join(blocks, direction) is { Length: > 0 } pairs)
        {
            var (across, up) = direction;
            joins.Add(pairs);
            shapes.Add((shapes[^1].Columns << across, shapes[^1].Rows << up));
            blocks = [.. pairs.Select(pair => blocks[pair.First]).Select(at => (at.Column >> across, at.Row >> up))];
        }

        var tallies = new QuadratTally[shapes.Count];
        Tally([.. grid.Counts.Values], new double[grid.Cells], tallies);
        Sizes = [.. shapes.Zip(tallies, (shape, tally) => new QuadratSize(
            shape.Columns * grid.X.Step,
            shape.Rows * grid.Y.Step,
            tally,
            IsIncomplete: tally.Quadrats * shape.Columns * shape.Rows < (double)grid.X.Length * grid.Y.Length))];
    }

    public QuadratSize[] Sizes { get; }

    /// <summary>Makes a simulation of random counts for one core. It fills in the tally of every size.</summary>
    public Action<SeededRandom, QuadratTally[]> NewSimulation()
    {
        double[] counts = new double[grid.Cells], spare = new double[grid.Cells];
        return (random, tallies) =>
        {
            Scatter(random, grid.Total, counts);
            Tally(counts, spare, tallies);
        };
    }

    private static void Scatter(SeededRandom random, double individuals, double[] counts)
    {
        if (individuals <= (double)SmallMean * counts.Length)
        {
            Array.Clear(counts);
            for (var left = (long)individuals; left > 0; left--)
            {
                counts[random.Next(counts.Length)]++;
            }

            return;
        }

        for (var cell = 0; cell < counts.Length; cell++)
        {
            counts[cell] = Draws.Binomial(random, individuals, 1.0 / (counts.Length - cell));
            individuals -= counts[cell];
        }
    }

    /// <summary>Pairs each block in an even place with the next one in a direction, if that is there.</summary>
    private static (int First, int Second)[] Join(List<(int Column, int Row)> blocks, (int Across, int Up) direction)
    {
        var places = blocks.Index().ToDictionary(block => block.Item, block => block.Index);
        var pairs = new List<(int, int)>();
        foreach (var (first, (column, row)) in blocks.Index())
        {
            var isEven = int.IsEvenInteger(direction.Across == 1 ? column : row);
            if (isEven && places.TryGetValue((column + direction.Across, row + direction.Up), out var second))
            {
                pairs.Add((first, second));
            }
        }

        return [.. pairs];
    }

    /// <summary>Along the shorter side if the grid has room, or else along the other; null if it has none.</summary>
    private (int Across, int Up)? NextDirection((int Columns, int Rows) shape)
    {
        var (fitsAcross, fitsUp) = (2L * shape.Columns <= grid.X.Length, 2L * shape.Rows <= grid.Y.Length);
        var isWide = QuadratSize.IsLonger(shape.Columns * grid.X.Step, shape.Rows * grid.Y.Step);
        return fitsUp && (isWide || !fitsAcross) ? (0, 1) : fitsAcross ? (1, 0) : null;
    }

    /// <summary>Sums the cells' counts to every size, and overwrites both arrays in doing so.</summary>
    private void Tally(double[] counts, double[] sums, QuadratTally[] tallies)
    {
        tallies[0] = QuadratTally.OfCounts(counts);
        for (var size = 1; size < tallies.Length; size++)
        {
            var pairs = joins[size - 1];
            for (var block = 0; block < pairs.Length; block++)
            {
                sums[block] = counts[pairs[block].First] + counts[pairs[block].Second];
            }

            tallies[size] = QuadratTally.OfCounts(sums.AsSpan(0, pairs.Length));
            (counts, sums) = (sums, counts);
        }
    }
}
