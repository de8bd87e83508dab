namespace PopEco.Tables;

/// <summary>Which of two ways of writing numbers, or dates, a file follows.</summary>
internal enum Convention
{
    /// <summary>Nothing shows it.</summary>
    Unknown,

    /// <summary>A decimal point; the day before the month.</summary>
    Usual,

    /// <summary>A decimal comma; the month before the day.</summary>
    Other,
}
