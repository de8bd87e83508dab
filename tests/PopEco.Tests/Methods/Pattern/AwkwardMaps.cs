using CsCheck;
using PopEco.Methods.Pattern;

namespace PopEco.Tests.Methods.Pattern;

/// <summary>Maps that try a search: clumped, coincident, on lines, on the edges and in long thin plots.</summary>
internal static class AwkwardMaps
{
    public static Gen<PointMap> All { get; } =
        Gen.Select(Gen.Int[5, 250], Gen.Int[0, 4], Gen.OneOf(8.0, 8, 0.5, 400), Gen.Int).Select(Make);

    private static PointMap Make(int count, int kind, double width, int seed)
    {
        var random = new Random(seed);
        (double X, double Y) Share() => kind switch
        {
            0 => (random.NextDouble(), random.NextDouble()),
            1 => (Math.Pow(random.NextDouble(), 12), Math.Pow(random.NextDouble(), 12)),
            2 => (random.Next(9) / 8.0, random.Next(9) / 8.0),
            3 => (random.NextDouble(), 0.25),
            _ => random.Next(10) > 0 ? (0.25, 0.75) : (random.NextDouble(), random.NextDouble()),
        };

        var shares = Enumerable.Range(0, count).Select(_ => Share()).ToList();
        return PointMap.Of(
            [.. shares.Select(share => share.X * width)],
            [.. shares.Select(share => share.Y * 8 - 3)],
            new PlotBounds(0, width, -3, 5));
    }
}
