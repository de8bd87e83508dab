namespace PopEco.Methods.Abundance;

/// <summary>The occasions on which an animal, or each of several alike, was caught.</summary>
/// <param name="Captures">A 1 (caught) or a 0 for each occasion in order, such as "01101".</param>
/// <param name="Animals">How many animals had this history.</param>
public sealed record CaptureHistory(string Captures, double Animals = 1)
{
    /// <summary>Whether the animals were not released after their last capture.</summary>
    public bool IsLost { get; init; }

    /// <summary>One animal, released every time.</summary>
    public static implicit operator CaptureHistory(string captures) => new(captures);
}

/// <summary>The catch of one occasion of marking and recapture.</summary>
/// <param name="Caught">All the animals caught.</param>
/// <param name="Recaptured">Those among them that bore a mark already.</param>
/// <param name="Released">All that were put back with a mark, old or new; null if every one was.</param>
public sealed record MarkedCatch(double Caught, double Recaptured, double? Released = null);
