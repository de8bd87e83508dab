using PopEco.Methods.Growth;

namespace PopEco.Analyses.Growth;

/// <summary>The parameters of Maynard Smith and Slatkin's curve, c/(1 + (ax)^b).</summary>
/// <param name="height">What c is.</param>
/// <param name="areRequired">Whether they must always be given.</param>
internal sealed class CurveOptions(string height = "the offspring per head without crowding", bool areRequired = false)
{
    public const string Reference =
        "Maynard Smith, J. and Slatkin, M. (1973) The stability of predator-prey systems. Ecology 54: 384-391.";

    public static ValueRange Abruptness { get; } = ValueRange.Above(0).To(1000);

    public NumberOption A { get; } = new("a", "a of c/(1 + (ax)^b): one over the x that halves it", ValueRange.Positive)
    { IsRequired = areRequired };

    public NumberOption B { get; } = new("b", "b of the curve: how abruptly it falls", Abruptness)
    { IsRequired = areRequired };

    public NumberOption C { get; } = new("c", $"c of the curve: {height}", ValueRange.Positive)
    { IsRequired = areRequired };

    public Option[] All => [A, B, C];

    /// <summary>"a = 0.1, b = 10 and c = 10".</summary>
    public static string Describe(CrowdingCurve curve) =>
        $"a = {Show.Exact(curve.A)}, b = {Show.Exact(curve.B)} and c = {Show.Exact(curve.C)}";

    /// <summary>The word for a type of Yamamura's fig. 6.1.</summary>
    public static string Word(CurvatureType type) => type.ToString().ToLowerInvariant().Replace("type", "type-");

    /// <summary>Where to list a curve that may be undefined at 0.</summary>
    public static double[] StepsUpTo(double highest, int steps) =>
        [.. Enumerable.Range(1, steps).Select(step => highest * step / steps)];

    public CrowdingCurve Read(Arguments arguments) => new(arguments.Get(A), arguments.Get(B), arguments.Get(C));
}
