using PopEco.Tables;

namespace PopEco.Analyses.Reading;

/// <summary>Headers that tell where and when a row was taken. They prompt warnings, and give no role.</summary>
internal static class DesignHeaders
{
    private static readonly HashSet<string> Times =
        ["year", "month", "week", "day", "date", "time", "age", "census", "harvest", "年", "月", "日"];

    private static readonly HashSet<string> Places =
    [
        "plot", "quadrat", "station", "trap", "transect", "sample", "location", "locality", "block", "replicate",
        "siteid", "plotid", "sampleid", "地点", "調査区",
    ];

    private static readonly HashSet<string> Conditions =
        ["id", "latitude", "longitude", "lat", "lon", "altitude", "elevation", "depth", "area", "temperature", "ph"];

    public static bool NamesTime(Column column) => Times.Contains(column.HeaderKey);

    public static bool NamesPlace(Column column) => Places.Contains(column.HeaderKey);

    public static bool NamesDesign(Column column) =>
        NamesTime(column) || NamesPlace(column) || Conditions.Contains(column.HeaderKey);
}
