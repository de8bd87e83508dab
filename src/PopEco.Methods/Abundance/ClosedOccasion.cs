namespace PopEco.Methods.Abundance;

/// <summary>One occasion of marking and recapture in a closed population.</summary>
public sealed record ClosedOccasion
{
    /// <summary>Its place in the series, from 1.</summary>
    public int Occasion { get; internal init; }

    /// <summary>All the animals caught, n.</summary>
    public double Caught { get; internal init; }

    /// <summary>Those that bore a mark already, m.</summary>
    public double Recaptured { get; internal init; }

    /// <summary>Those caught for the first time, u.</summary>
    internal double Unmarked => Caught - Recaptured;

    /// <summary>Those put back, R.</summary>
    public double Released { get; internal init; }

    /// <summary>The marked animals at large just before the catch, M.</summary>
    public double Marked { get; internal init; }

    /// <summary>The marked share of the catch; null if nothing was caught.</summary>
    internal double? MarkedShare => Caught > 0 ? Recaptured / Caught : null;

    /// <summary>The recaptures expected at the estimated size.</summary>
    public double? Expected { get; internal init; }

    /// <summary>The animals caught earlier and not put back, L.</summary>
    internal double Lost { get; init; }

    /// <summary>Checks the catches against one another, and adds the running totals.</summary>
    internal static ClosedOccasion[] Of(IReadOnlyList<MarkedCatch> catches)
    {
        var occasions = new ClosedOccasion[catches.Count];
        double marked = 0, lost = 0;
        foreach (var (i, (caught, recaptured, given)) in catches.Index())
        {
            var released = given ?? caught;
            Require.Count(caught, nameof(catches));
            Require.Count(recaptured, nameof(catches));
            Require.Count(released, nameof(catches));
            var fault = recaptured > caught ? $"{recaptured} recaptures in a catch of only {caught}"
                : recaptured > marked ? $"{recaptured} recaptures when only {marked} marked animals were at large"
                : released > caught ? $"{released} animals released from a catch of only {caught}"
                : null;
            if (fault is not null)
            {
                throw new UnsuitableDataException($"Occasion {i + 1} has {fault}. Check these numbers.") { Index = i };
            }

            occasions[i] = new ClosedOccasion
            {
                Occasion = i + 1,
                Caught = caught,
                Recaptured = recaptured,
                Released = released,
                Marked = marked,
                Lost = lost,
            };
            marked += released - recaptured;
            lost += caught - released;
        }

        WholeAnimals.RequireCountable(occasions.Sum(row => row.Caught));
        return occasions;
    }
}
