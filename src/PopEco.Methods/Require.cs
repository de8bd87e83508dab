using System.Runtime.CompilerServices;

namespace PopEco.Methods;

/// <summary>Checks of a caller's arguments. Each also rejects NaN and infinity.</summary>
internal static class Require
{
    /// <summary>Above 2⁵³ a double no longer holds every whole number.</summary>
    public const double LargestCount = 9007199254740992;

    public static void Level(double level, [CallerArgumentExpression(nameof(level))] string name = "") =>
        That(level is > 0 and < 1, level, "lie between 0 and 1, such as 0.95", name);

    public static void Finite(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(true, value, "be a finite number", name);

    public static void Positive(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value > 0, value, "be above 0", name);

    public static void NonNegative(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value >= 0, value, "be 0 or more", name);

    public static void Share(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value is >= 0 and <= 1, value, "be from 0 to 1", name);

    public static void Count(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        That(value is >= 0 and <= LargestCount && double.IsInteger(value), value, "be a whole number from 0", name);

    public static void SameLength(int first, int second, [CallerArgumentExpression(nameof(second))] string name = "")
    {
        if (first != second)
        {
            throw new ArgumentException($"The lists differ in length: {first} and {second}.", name);
        }
    }

    /// <summary>Throws unless the value is finite and the condition holds; the demand completes "It must …".</summary>
    public static void That(
        bool condition,
        double value,
        string demand,
        [CallerArgumentExpression(nameof(value))] string name = "")
    {
        if (!condition || !double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(name, value, $"It must {demand}.");
        }
    }
}
