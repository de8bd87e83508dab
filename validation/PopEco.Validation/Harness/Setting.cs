namespace PopEco.Validation.Harness;

/// <summary>The conditions of a scenario, as the manual prints them.</summary>
/// <param name="Data">What is simulated. These words also seed the draws.</param>
/// <param name="AssumptionsHold">Whether the data are of the kind that the method is made for.</param>
/// <param name="Told">Why a figure is weak here, and what the report tells the user about it.</param>
internal sealed record Setting(string Data, bool AssumptionsHold, string? Told)
{
    public static Setting Holds(string data, string? told = null) => new(data, true, told);

    public static Setting Fails(string data, string? told = null) => new(data, false, told);
}
