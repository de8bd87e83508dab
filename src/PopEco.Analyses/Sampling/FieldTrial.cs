using PopEco.Methods.Sampling;

namespace PopEco.Analyses.Sampling;

/// <summary>One set of the user's counts, and how the stop line does on it.</summary>
/// <param name="Label">Its name.</param>
/// <param name="Counts">Its counts.</param>
/// <param name="Path">The running total in file order; empty for a table of frequencies.</param>
/// <param name="Validation">The resampled runs; null when there is no line.</param>
internal sealed record FieldTrial(
    string Label,
    CountSample Counts,
    IReadOnlyList<PathStep> Path,
    PlanValidation? Validation);
