using PopEco.Methods.Statistics;

namespace PopEco.Methods.Abundance;

/// <summary>Fisher and Ford's method: one survival rate, chosen so that marks are as old as those found.</summary>
/// <param name="All">Recaptures counted under every mark.</param>
/// <param name="LogSurvival">The logarithm of the survival over one unit of time, at most 0.</param>
internal sealed record FisherFord(Trellis All, double LogSurvival)
{
    public double Survival => Math.Exp(LogSurvival);

    /// <summary>Null when every mark found is from the latest release, which says nothing of survival.</summary>
    public static FisherFord? Fit(Trellis all, RangeKeeper keeper)
    {
        var catches = Enumerable.Range(1, all.Count - 1)
            .Where(occasion => all.FoundOn(occasion) > 0)
            .Select(occasion => new MarkAges(all, occasion))
            .ToList();
        var observed = catches.Sum(ages => ages.Observed);
        if (observed == 0)
        {
            return null;
        }

        double Excess(double logSurvival) => catches.Sum(ages => ages.Expected(logSurvival)) - observed;

        var step = 1 / (all.Times[^1] - all.Times[0]);
        if (Excess(0) > 0)
        {
            return Roots.FirstFrom(Excess, 0, step, -1e30 * step, 1e-15 * step) is { } root ? new(all, root) : null;
        }

        var aboveOne = Roots.FirstFrom(Excess, 0, step, 20 * step, 1e-15 * step) ?? double.PositiveInfinity;
        keeper.AtMostOne(BoundedQuantity.FisherFordSurvival, Math.Exp(aboveOne));
        return new FisherFord(all, 0);
    }

    /// <summary>The marks that survive until just before an occasion.</summary>
    public double Marks(int occasion) => Enumerable.Range(0, occasion)
        .Sum(from => All.Released[from] * Math.Exp(LogSurvival * (All.Times[occasion] - All.Times[from])));

    public double? Abundance(int occasion, RangeKeeper keeper)
    {
        var (caught, found) = (All.Caught[occasion], All.FoundOn(occasion));
        return found > 0
            ? keeper.AtLeast(BoundedQuantity.FisherFord, caught * Marks(occasion) / found, caught, occasion + 1)
            : null;
    }

    /// <summary>
    /// The summed ages of one catch's marks, beyond that of the latest release so that none underflow.
    /// </summary>
    private sealed class MarkAges
    {
        private readonly (double Released, double Age)[] releases;
        private readonly double found;

        public MarkAges(Trellis all, int occasion)
        {
            var earlier = Enumerable.Range(0, occasion).Where(from => all.Released[from] > 0).ToList();
            double Age(int from) => all.Times[earlier[^1]] - all.Times[from];

            releases = [.. earlier.Select(from => (all.Released[from], Age(from)))];
            found = all.FoundOn(occasion);
            Observed = earlier.Sum(from => all.Cells[from][occasion] * Age(from));
        }

        public double Observed { get; }

        public double Expected(double logSurvival)
        {
            double marks = 0, ages = 0;
            foreach (var (released, age) in releases)
            {
                var surviving = released * Math.Exp(logSurvival * age);
                marks += surviving;
                ages += surviving * age;
            }

            return found * ages / marks;
        }
    }
}
