namespace PopEco.Methods.Sampling;

/// <summary>A plan's lines turned into whole totals, unit by unit.</summary>
internal sealed class StoppingRule
{
    private readonly IReadOnlyList<PlanBoundary> boundaries;

    public StoppingRule(IReadOnlyList<PlanBoundary> boundaries, SequentialSettings settings, bool isBinomial)
    {
        (this.boundaries, MinUnits, MaxUnits, IsBinomial) =
            (boundaries, settings.MinUnits, settings.MaxUnits, isBinomial);
        Rows = [.. Enumerable.Range(1, MaxUnits).Select(OnLines)];
        Forced = Row(
            MaxUnits,
            line => PlanRules.Down(line.Slope * MaxUnits),
            line => PlanRules.Down(line.Slope * MaxUnits) + 1);
        Gaps = Array.ConvertAll(Rows, Undecided);
    }

    public int MinUnits { get; }

    public int MaxUnits { get; }

    public bool IsBinomial { get; }

    public int Classes => boundaries.Count + 1;

    /// <summary>The stops on the lines after 1, 2, … units.</summary>
    public SheetRow[] Rows { get; }

    /// <summary>The rule for a total that is still between the lines at the last unit.</summary>
    public SheetRow Forced { get; }

    /// <summary>
    /// For each row, the totals that it leaves undecided, rising. Before the least units they have no end.
    /// </summary>
    public TotalRange[][] Gaps { get; }

    /// <summary>The most totals that are undecided at once, when stopping is allowed.</summary>
    public double WidestGap => Gaps.Skip(MinUnits - 1).Max(gaps => gaps.Sum(gap => gap.To - gap.From + 1 ?? 0));

    /// <summary>The class, from 1, that a total ends with; null if sampling goes on.</summary>
    public (int? Class, bool IsForced) Verdict(int units, double total) => Rows[units - 1].ClassOf(total) switch
    {
        null when units == MaxUnits => (Forced.ClassOf(total), true),
        var onLine => (onLine, false),
    };

    private SheetRow OnLines(int units) => units < MinUnits
        ? new SheetRow { Units = units, Zones = new TotalRange?[Classes] }
        : Row(units, line => PlanRules.Down(line.Lower(units)), line => PlanRules.Up(line.Upper(units)));

    /// <summary>
    /// A class takes the totals on the high side of every boundary below it and the low side of all above.
    /// </summary>
    private SheetRow Row(int units, Func<PlanBoundary, double> highestLow, Func<PlanBoundary, double> lowestHigh)
    {
        var zones = new TotalRange?[Classes];
        double from = 0;
        for (var index = 0; index < zones.Length; index++)
        {
            var to =
                boundaries.Skip(index).Select(highestLow).Append(IsBinomial ? units : double.PositiveInfinity).Min();
            zones[index] = from <= to ? new TotalRange(from, double.IsFinite(to) ? to : null) : null;
            if (index < boundaries.Count)
            {
                from = Math.Max(Math.Max(from, to + 1), lowestHigh(boundaries[index]));
            }
        }

        return new SheetRow { Units = units, Zones = zones };
    }

    private TotalRange[] Undecided(SheetRow row)
    {
        var gaps = new List<TotalRange>();
        double? next = 0;
        foreach (var zone in row.Zones.OfType<TotalRange>())
        {
            gaps.AddRange(next < zone.From ? [new TotalRange(next.Value, zone.From - 1)] : []);
            next = zone.To + 1;
        }

        double? highest = IsBinomial ? row.Units : null;
        return next is { } from && !(from > highest) ? [.. gaps, new TotalRange(from, highest)] : [.. gaps];
    }
}
