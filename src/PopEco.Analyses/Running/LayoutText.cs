using PopEco.Tables;

namespace PopEco.Analyses.Running;

/// <summary>Says how a file was read.</summary>
internal static class LayoutText
{
    public static string Of(TableLayout layout)
    {
        string?[] parts =
        [
            layout.Sheet is { } sheet ? $"sheet \"{sheet}\"" : null,
            layout.Encoding,
            layout.Delimiter is { } delimiter ? $"{CommonOptions.Delimiter.WordFor(delimiter)}-separated" : null,
            layout.DecimalMark is { } mark ? $"decimal {CommonOptions.Decimal.WordFor(mark)}" : null,
            layout.HeaderRow is { } row ? $"headers in row {row}" : "no headers",
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
