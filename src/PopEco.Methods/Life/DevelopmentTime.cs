namespace PopEco.Methods.Life;

/// <summary>How long a stage took at a constant temperature, for one individual or as a mean.</summary>
/// <param name="Temperature">The temperature of the rearing.</param>
/// <param name="Days">The duration.</param>
/// <param name="Stage">The stage, where there are several.</param>
public readonly record struct DevelopmentTime(double Temperature, double Days, string? Stage = null);
