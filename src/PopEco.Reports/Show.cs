using System.Globalization;

namespace PopEco.Reports;

/// <summary>Numbers and lists as people read them: rounded to what their precision supports.</summary>
internal static class Show
{
    public const string Undefined = "–";

    private const double SmallestPlain = 1e-5;
    private const double LargestPlain = 1e15;

    /// <summary>To a few significant digits; whole numbers and the digits before the point are all kept.</summary>
    public static string Number(double? value, int digits = 3) => value switch
    {
        { } number when double.IsFinite(number) =>
            Fixed(number, IsNearlyWhole(number) ? 0 : DecimalsFor(Round(number, digits), digits), digits),
        _ => Undefined,
    };

    /// <summary>An input, an age or a year: every digit but those of rounding error, and no separators.</summary>
    public static string Exact(double? value) => value is { } number && double.IsFinite(number)
        ? TidyExponent((number + 0.0).ToString("G12", CultureInfo.InvariantCulture))
        : Undefined;

    /// <summary>A share as a percentage, with more digits where fewer would round it to 100%.</summary>
    public static string Percent(double? share, int digits = 2)
    {
        while (share < 1 && digits < 8 && Round(share.Value, digits) >= 1)
        {
            digits++;
        }

        return share is { } known && double.IsFinite(known)
            ? Number(Math.Round(100 * known, 10), digits) + "%"
            : Undefined;
    }

    public static string Level(double level) => Exact(100 * level) + "%";

    /// <summary>A p-value for a table.</summary>
    public static string Probability(double? p) => p switch
    {
        null => Undefined,
        < 0.0001 => "< 0.0001",
        // A third digit keeps 0.0496 and 0.0504 apart.
        > 0.045 and < 0.055 => Number(p, 3),
        _ => Number(p, 2),
    };

    /// <summary>A p-value for a sentence: "p = 0.031" or "p &lt; 0.0001".</summary>
    public static string P(double? p) => p < 0.0001 ? $"p {Probability(p)}" : $"p = {Probability(p)}";

    /// <summary>To a number of decimals, or to significant digits where those would hide the number.</summary>
    public static string Fixed(double? value, int decimals, int digitsIfTiny = 2)
    {
        if (value is not { } number || !double.IsFinite(number))
        {
            return Undefined;
        }

        var size = Math.Abs(number);
        if (size is >= LargestPlain or (> 0 and < SmallestPlain))
        {
            var pattern = "0." + new string('#', Math.Max(0, digitsIfTiny - 1)) + "E+0";
            return TidyExponent(number.ToString(pattern, CultureInfo.InvariantCulture));
        }

        var places = size > 0 && size < 0.5 * Math.Pow(10, -decimals)
            ? DecimalsFor(size, 1)
            : Math.Clamp(decimals, 0, 15);
        return (number + 0.0).ToString((size >= 10_000 ? "N" : "F") + places, CultureInfo.InvariantCulture);
    }

    /// <summary>The decimals that give a number this many significant digits.</summary>
    public static int DecimalsFor(double number, int digits) =>
        number == 0 ? 0 : Math.Max(0, digits - 1 - Magnitude(number));

    /// <summary>
    /// An estimate, its standard error and its limits, all to two digits of the nearer limit's distance.
    /// </summary>
    public static (string Value, string StandardError, string Interval) Estimate(
        double? value,
        double? standardError,
        double? lower,
        double? upper)
    {
        double?[] distances = [value - lower, upper - value, upper - lower];
        var precision = distances.Where(distance => distance > 1e-9 * Math.Abs(value ?? 0)).Min() ?? standardError;
        var isPlain = precision is > 0 and < LargestPlain && Math.Abs(value ?? 1) is 0 or >= SmallestPlain;
        var decimals = DecimalsFor(precision ?? 0, 2);

        // Limits that count whole animals stay as they are, and their value keeps its own three digits.
        var hasWholeLimits = (lower ?? upper) is not null
            && double.IsInteger(lower ?? 0) && double.IsInteger(upper ?? 0);
        string Rounded(double? number) => isPlain && !(hasWholeLimits && decimals > 0)
            ? Fixed(hasWholeLimits ? number : WithoutIdleDigits(number, precision), decimals, 3)
            : Number(number);

        var error = isPlain
            ? Fixed(WithoutIdleDigits(standardError, precision), decimals)
            : Number(standardError, 2);
        return (Rounded(value), error, Range(lower, upper, Rounded));
    }

    /// <summary>"1.2 to 3.4", "1.2 or more" or "up to 3.4".</summary>
    public static string Range(double? lower, double? upper, Func<double?, string> show) => (lower, upper) switch
    {
        (null, null) => Undefined,
        (_, null) => $"{show(lower)} or more",
        (null, _) => $"up to {show(upper)}",
        _ => $"{show(lower)} to {show(upper)}",
    };

    /// <summary>"a, b and c"; of a long list, the first few and how many more.</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and", int most = 10)
    {
        var shown = new List<string>();
        var count = 0;
        foreach (var item in items)
        {
            if (count++ < most)
            {
                shown.Add(item);
            }
        }

        if (count > most)
        {
            shown.Add($"{Number(count - most)} more");
        }

        return shown.Count < 2 ? string.Concat(shown) : $"{string.Join(", ", shown[..^1])} {conjunction} {shown[^1]}";
    }

    /// <summary>"1 unit", "3 units".</summary>
    public static string Count(double count, string singular, string? plural = null) =>
        $"{Number(count)} {(count == 1 ? singular : plural ?? singular + "s")}";

    /// <summary>1,320,056 give or take a million is 1,320,000.</summary>
    private static double? WithoutIdleDigits(double? value, double? precision) =>
        value is { } number and not 0 && precision >= 1000 && double.IsFinite(number)
            ? Round(number, Math.Max(3, 2 + Magnitude(number) - Magnitude(precision.Value)))
            : value;

    private static bool IsNearlyWhole(double number) =>
        Math.Abs(number - Math.Round(number)) <= 1e-14 * Math.Abs(number);

    private static int Magnitude(double number) => (int)Math.Floor(Math.Log10(Math.Abs(number)));

    private static double Round(double number, int digits) =>
        double.Parse(number.ToString("E" + (digits - 1), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static string TidyExponent(string text) => text.Replace("E+", "e").Replace("E-0", "e-").Replace('E', 'e');
}
