using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Ties a refusal to its place in the file, so that a page can mark the cell.</summary>
internal static class Refusals
{
    private static readonly object PlaceKey = typeof(CellPlace);

    /// <summary>A refusal whose message already names the place.</summary>
    public static UnsuitableDataException At(CellPlace place, string message, string? setting = null) =>
        new(message) { Setting = setting, Data = { [PlaceKey] = place } };

    public static UnsuitableDataException Prefixed(string opening, UnsuitableDataException refusal) =>
        new(opening + refusal.Message) { Setting = refusal.Setting, Data = { [PlaceKey] = PlaceOf(refusal) } };

    public static CellPlace? PlaceOf(UnsuitableDataException refusal) => refusal.Data[PlaceKey] as CellPlace?;
}
