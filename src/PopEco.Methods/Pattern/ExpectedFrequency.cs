namespace PopEco.Methods.Pattern;

/// <summary>The units that held a count, beside the number that a distribution expects.</summary>
/// <param name="Count">The individuals in a unit.</param>
/// <param name="Observed">The units that held that many.</param>
/// <param name="Expected">The units expected to.</param>
internal readonly record struct ExpectedFrequency(double Count, double Observed, double Expected);
