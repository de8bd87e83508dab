using PopEco.Methods.Statistics;

namespace PopEco.Methods.Stand;

/// <summary>A plant that grows with a trial p. Its extent is ln(width/cell), and so starts at 0.</summary>
/// <remarks>Yamamura's thesis, eqs 4.8 to 4.12.</remarks>
internal sealed class GrowingPlant(PlantTraits traits, double p)
{
    private const int CurvePoints = 100;

    private static readonly double Widest = Math.Log(PlantForm.WidestInCells);

    private readonly LogLine stem = traits.StemByWidth;

    public double Width(double extent) => traits.Cell * Math.Exp(extent);

    public double Leaves(double extent) => Math.Exp(LogLeaves(extent));

    public DiscOnGrid Disc(double extent) => new(Math.Exp(extent) / 2, traits.Shape == PlantShape.Cone);

    public double Weight(double extent) =>
        traits.LeafWeight.AtLog(LogLeaves(extent)) + traits.RootWeight.AtLog(LogLeaves(extent)) + StemWeight(extent);

    public double Cover(double extent)
    {
        var shading = traits.CoverRate * Leaves(extent);
        return traits.Cell * traits.Cell * Disc(extent).Sum(share => PlantTraits.CoveredShare(shading * share));
    }

    public PlantState State(double extent, double? time = null) => new()
    {
        P = p,
        Width = Width(extent),
        Leaves = Leaves(extent),
        Weight = Weight(extent),
        Cover = Cover(extent),
        LeafAreaIndex = Overflow.OrNull(
            traits.LeafArea.AtLog(LogLeaves(extent)) / (Math.PI * Math.Pow(Width(extent) / 2, 2))),
        Time = time,
    };

    /// <summary>Null when the plant would be too wide.</summary>
    public double? ExtentAtWeight(double weight) => Weight(Widest) < weight
        ? null
        : Roots.Between(extent => Math.Log(Weight(extent) / weight), 0, Widest);

    /// <summary>The same when weight grows at the rate of the cover (eq. 4.11).</summary>
    public double? ExtentAtTime(double time, CancellationToken stop)
    {
        // Cover never falls, so holding it over each stride overstates the time, and shows cheaply how far to go.
        double reached = 0, longest = 0;
        for (; longest < time && reached < Widest; reached += 0.2)
        {
            longest += (Weight(reached + 0.2) - Weight(reached)) / Cover(reached);
        }

        if (longest < time)
        {
            return null;
        }

        var end = Clock(time, reached, stop).Until(elapsed => elapsed[0] - 1, [0], 0, Widest);
        return end.Outcome switch
        {
            OdeOutcome.Event => end.Time,
            OdeOutcome.End => null,
            _ => throw Stalled(),
        };
    }

    /// <summary>The plant from its start to an extent, with the time that it takes (eq. 4.12).</summary>
    public PlantState[] Curve(double last, CancellationToken stop)
    {
        var extents = Valleys.Grid(0, last, CurvePoints);
        var firstStep = Math.Max(extents[1], 1e-9) * Gain(0) / Cover(0);
        var times = Clock(firstStep, last, stop).Solve([0], extents);
        return times.Count == extents.Length
            ? [.. extents.Zip(times, (extent, time) => State(extent, time[0] * firstStep))]
            : throw Stalled();
    }

    private static UnsuitableDataException Stalled() =>
        new("The time that the plant takes to grow cannot be computed from these constants. Check their units.");

    /// <summary>
    /// Time, in a given unit, against extent. Cover jumps as the rim enters a cell. A narrow plant needs each jump
    /// traced, while a wide one has thousands, so small that they average out.
    /// </summary>
    private Ode Clock(double unit, double extent, CancellationToken stop) =>
        new((at, _) => [Gain(at) / Cover(Math.Min(at, Widest)) / unit])
        {
            Tolerance = extent < Math.Log(30) ? 1e-9 : 3e-8,
            MostSteps = 100_000,
            CancellationToken = stop,
        };

    private double LogLeaves(double extent) => Math.Log(traits.InitialLeaves) + (2 + p) * extent;

    private double StemWeight(double extent) => stem.AtLog(Math.Log(traits.Cell) + extent);

    /// <summary>The derivative of the weight.</summary>
    private double Gain(double extent)
    {
        double Of(LogLine organ) => (2 + p) * organ.Slope * organ.AtLog(LogLeaves(extent));

        return Of(traits.LeafWeight) + Of(traits.RootWeight) + stem.Slope * StemWeight(extent);
    }
}
