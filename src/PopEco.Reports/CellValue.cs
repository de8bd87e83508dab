namespace PopEco.Reports;

/// <summary>
/// A cell of a report's table: a number, a text, true or false, or nothing. Only finite numbers get in.
/// </summary>
internal readonly record struct CellValue
{
    public double? Number { get; private init; }

    public string? Text { get; private init; }

    public bool? Flag { get; private init; }

    /// <summary>
    /// Whether the cell is empty because it was given NaN or infinity, which is a fault of the method.
    /// </summary>
    public bool WasNotFinite { get; private init; }

    // Adding 0 turns −0 into 0.
    public static implicit operator CellValue(double? number) => number is { } value && double.IsFinite(value)
        ? new CellValue { Number = value + 0.0 }
        : new CellValue { WasNotFinite = number is not null };

    public static implicit operator CellValue(string? text) => new() { Text = text };

    public static implicit operator CellValue(bool? flag) => new() { Flag = flag };
}
