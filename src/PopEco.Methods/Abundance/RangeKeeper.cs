namespace PopEco.Methods.Abundance;

/// <summary>Holds estimates to what is possible, and remembers each that it had to move.</summary>
internal sealed class RangeKeeper
{
    private const double Rounding = 1e-9;

    private readonly List<OutOfRangeValue> moved = [];

    public IReadOnlyList<OutOfRangeValue> Moved => moved;

    public double AtLeast(BoundedQuantity quantity, double raw, double bound, int? occasion = null) =>
        raw < bound ? Move(quantity, raw, bound, occasion) : raw;

    public double AtMostOne(BoundedQuantity quantity, double raw, int? occasion = null) =>
        raw > 1 ? Move(quantity, raw, 1, occasion) : raw;

    /// <summary>Raises the value and both limits.</summary>
    public Estimate AtLeast(BoundedQuantity quantity, Estimate raw, double bound, int? occasion = null) =>
        raw.WithLimitsWithin(bound, double.PositiveInfinity) with
        {
            Value = raw.Value is { } value ? AtLeast(quantity, value, bound, occasion) : null,
        };

    private double Move(BoundedQuantity quantity, double raw, double bound, int? occasion)
    {
        if (Math.Abs(raw - bound) > Rounding * (bound == 0 ? 1 : bound))
        {
            double? finite = double.IsFinite(raw) ? raw : null;
            moved.Add(new OutOfRangeValue { Quantity = quantity, Occasion = occasion, Raw = finite, Bound = bound });
        }

        return bound;
    }
}
