namespace PopEco.Methods.Life;

/// <summary>An individual's offspring at one age. It lives until its last record, and has none at other ages.</summary>
/// <param name="Id">The individual.</param>
/// <param name="Age">Its age.</param>
/// <param name="Offspring">Its offspring at that age; 0 in the one record of a male, or of one that died young.</param>
public readonly record struct OffspringRecord(string Id, double Age, double Offspring);
