namespace PopEco.Analyses.Declaring;

/// <summary>The numbers that a value or a column allows.</summary>
internal sealed record ValueRange
{
    /// <summary>Far above any measurement, yet low enough that sums of squares and products stay finite.</summary>
    public const double Largest = 1e100;

    public static ValueRange Any { get; } = new();

    public static ValueRange Positive { get; } = Above(0);

    public static ValueRange NonNegative { get; } = From(0);

    /// <summary>From 0 to 1, both included.</summary>
    public static ValueRange Share { get; } = From(0).To(1);

    public static ValueRange Count { get; } = From(0).Whole();

    public double? Minimum { get; private init; }

    public double? Maximum { get; private init; }

    public bool ExcludesMinimum { get; private init; }

    public bool ExcludesMaximum { get; private init; }

    public bool IsWhole { get; private init; }

    public static ValueRange From(double minimum) => new() { Minimum = minimum };

    public static ValueRange Above(double minimum) => new() { Minimum = minimum, ExcludesMinimum = true };

    public ValueRange To(double maximum) => this with { Maximum = maximum, ExcludesMaximum = false };

    public ValueRange Below(double maximum) => this with { Maximum = maximum, ExcludesMaximum = true };

    public ValueRange Whole() => this with { IsWhole = true };

    public bool Allows(double value) => HasUsableSize(value) && (!IsWhole || double.IsInteger(value))
        && (Minimum is not { } low || (ExcludesMinimum ? value > low : value >= low))
        && (Maximum is not { } high || (ExcludesMaximum ? value < high : value <= high));

    /// <summary>What a refused value should have been; it completes "must be …".</summary>
    public string Demand(double refused) => HasUsableSize(refused) ? ToString()
        : IsWhole ? "below 9e15, to be counted exactly"
        : "between 1e-100 and 1e100 in size, so change its unit";

    /// <summary>"a whole number, 0 or more".</summary>
    public override string ToString()
    {
        var (low, high) = (Show.Exact(Minimum), Show.Exact(Maximum));
        var lower = ExcludesMinimum ? $"above {low}" : $"{low} or more";
        var upper = ExcludesMaximum ? $"below {high}" : $"at most {high}";
        var kind = IsWhole ? "a whole number" : "a number";
        return (Minimum, Maximum) switch
        {
            (null, null) => kind,
            (_, null) => $"{kind}{(ExcludesMinimum ? " " : ", ")}{lower}",
            (null, _) => $"{kind}{(ExcludesMaximum ? " " : ", ")}{upper}",
            _ when !ExcludesMinimum && !ExcludesMaximum => $"{kind} from {low} to {high}",
            _ => $"{kind}{(ExcludesMinimum ? " " : ", ")}{lower} and {upper}",
        };
    }

    private bool HasUsableSize(double value) =>
        IsWhole ? Math.Abs(value) <= Require.LargestCount : Math.Abs(value) is 0 or (>= 1 / Largest and <= Largest);
}
