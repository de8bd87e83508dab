namespace PopEco.Methods.Life;

/// <summary>Survival and fecundity at one age.</summary>
/// <param name="Age">The age.</param>
/// <param name="Survivors">lx: the share alive, or the number alive if the schedule starts at age 0.</param>
/// <param name="Offspring">mx: the offspring of each one alive.</param>
public readonly record struct ScheduleEntry(double Age, double Survivors, double Offspring);
