namespace PopEco.Methods.Abundance;

/// <summary>Animals that share a history.</summary>
/// <param name="CaughtOn">The occasions of their captures, from 0; never empty.</param>
/// <param name="Animals">Their number.</param>
/// <param name="IsLost">Whether they were kept at their last capture.</param>
internal sealed record SharedHistory(int[] CaughtOn, double Animals, bool IsLost)
{
    public bool IsReleasedOn(int occasion) => !IsLost || occasion != CaughtOn[^1];
}

/// <summary>The different capture histories, in an order that does not depend on that of the input.</summary>
internal sealed record HistoryTally(int Occasions, IReadOnlyList<SharedHistory> Histories)
{
    /// <summary>A trellis grows with the square of this.</summary>
    public const int MostOccasions = 1000;

    /// <exception cref="UnsuitableDataException">A history is malformed, or its length differs.</exception>
    public static HistoryTally Of(IReadOnlyList<CaptureHistory> histories)
    {
        var occasions = histories.Count > 0 ? histories[0].Captures.Length : 0;
        RequireFewEnough(occasions);
        var animals = new Dictionary<(string Captures, bool IsLost), double>();
        foreach (var (index, history) in histories.Index())
        {
            Require.Count(history.Animals, nameof(histories));
            if (history.Captures.Length != occasions || history.Captures.AsSpan().ContainsAnyExcept('0', '1'))
            {
                throw new UnsuitableDataException(
                    $"The history \"{history.Captures}\" must have a 0 or a 1 for each of {occasions} occasions.")
                { Index = index };
            }

            var key = (history.Captures, history.IsLost);
            animals[key] = animals.GetValueOrDefault(key) + history.Animals;
        }

        var shared = animals
            .Where(pair => pair.Value > 0 && pair.Key.Captures.Contains('1'))
            .OrderBy(pair => pair.Key.Captures, StringComparer.Ordinal)
            .ThenBy(pair => pair.Key.IsLost)
            .Select(pair => new SharedHistory(Ones(pair.Key.Captures), pair.Value, pair.Key.IsLost))
            .ToList();
        WholeAnimals.RequireCountable(shared.Sum(history => history.Animals * history.CaughtOn.Length));
        return shared.Count > 0
            ? new HistoryTally(occasions, shared)
            : throw new UnsuitableDataException("Nothing was caught, so there is nothing to estimate from.");
    }

    public static void RequireFewEnough(int occasions)
    {
        if (occasions > MostOccasions)
        {
            throw new UnsuitableDataException(
                $"There are {occasions} occasions, and at most {MostOccasions} can be used. Pool neighbouring ones.");
        }
    }

    public MarkedCatch[] Catches()
    {
        var (caught, recaptured, released) = (new double[Occasions], new double[Occasions], new double[Occasions]);
        foreach (var history in Histories)
        {
            foreach (var occasion in history.CaughtOn)
            {
                caught[occasion] += history.Animals;
                recaptured[occasion] += occasion > history.CaughtOn[0] ? history.Animals : 0;
                released[occasion] += history.IsReleasedOn(occasion) ? history.Animals : 0;
            }
        }

        return [.. caught.Select((count, i) => new MarkedCatch(count, recaptured[i], released[i]))];
    }

    private static int[] Ones(string captures) =>
        [.. Enumerable.Range(0, captures.Length).Where(i => captures[i] == '1')];
}
