namespace PopEco.Methods;

/// <summary>Keeps numbers that have left the range of the arithmetic out of results.</summary>
internal static class Overflow
{
    public static double? OrNull(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    public static Estimate OrNull(Estimate estimate) => new(
        OrNull(estimate.Value), OrNull(estimate.StandardError), OrNull(estimate.Lower), OrNull(estimate.Upper));
}
