namespace PopEco.Methods.Statistics;

/// <summary>The range of a parameter. An estimate may lie exactly on either end.</summary>
/// <param name="Lower">The least value; may be infinite.</param>
/// <param name="Upper">The greatest value; may be infinite.</param>
/// <param name="OpenBelow">The lower end only stops the search, so an interval that reaches it has no limit.</param>
/// <param name="OpenAbove">The same for the upper end.</param>
internal readonly record struct Bounds(double Lower, double Upper, bool OpenBelow = false, bool OpenAbove = false)
{
    public static Bounds None => SearchBox(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsFixed => Lower == Upper;

    public static Bounds AtLeast(double lower) => new(lower, double.PositiveInfinity, OpenAbove: true);

    /// <summary>
    /// A range whose ends are not natural, such as 0 and 1 are for a share, but only stop the search.
    /// </summary>
    public static Bounds SearchBox(double lower, double upper) => new(lower, upper, true, true);

    public static Bounds Fixed(double value) => new(value, value);

    public double Clamp(double value) => Math.Clamp(value, Lower, Upper);

    public bool IsEnd(double value) => value == Lower || value == Upper;

    public bool IsOpenEnd(double value) => (OpenBelow && value == Lower) || (OpenAbove && value == Upper);
}
