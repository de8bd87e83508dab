using System.Globalization;

namespace PopEco.Tables;

/// <summary>
/// A cell in eight bytes: empty, a plainly written number held digit for digit, or the index of a text in the
/// table's <see cref="TextPool"/>. So numbers cost no strings, and "1.50" can still be a label.
/// </summary>
internal readonly record struct Cell(ulong Bits)
{
    // From the top: 1 bit of sign, 6 of form, 57 of digits or text index. Form 0 is empty, 1 is text, and
    // from 2 on it counts the decimals.
    private const int FormShift = 57;
    private const ulong PayloadMask = (1UL << FormShift) - 1;
    private const ulong SignBit = 1UL << 63;
    private const int TextForm = 1;
    private const int WholeForm = 2;
    private const int MostDecimals = 22;
    private const ulong LargestExact = 1UL << 53;

    private static ReadOnlySpan<double> PowersOfTen =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    public bool IsEmpty => Bits == 0;

    public bool IsText => Form == TextForm;

    public bool IsPlainNumber => Form >= WholeForm;

    public int TextIndex => (int)(Bits & PayloadMask);

    /// <summary>The value of a plain number. One division of two exact doubles is correctly rounded.</summary>
    public double Number
    {
        get
        {
            var digits = Bits & PayloadMask;
            if (digits > LargestExact)
            {
                return double.Parse(NumberText, CultureInfo.InvariantCulture);
            }

            var size = (long)digits / PowersOfTen[Form - WholeForm];
            return (Bits & SignBit) == 0 || digits == 0 ? size : -size;
        }
    }

    /// <summary>A plain number as it was written.</summary>
    public string NumberText
    {
        get
        {
            var decimals = Form - WholeForm;
            var digits = (Bits & PayloadMask).ToString(CultureInfo.InvariantCulture).PadLeft(decimals + 1, '0');
            var sign = (Bits & SignBit) == 0 ? "" : "-";
            return sign + (decimals == 0 ? digits : digits.Insert(digits.Length - decimals, "."));
        }
    }

    private int Form => (int)(Bits >> FormShift) & 63;

    public static Cell OfText(int index) => new(((ulong)TextForm << FormShift) | (uint)index);

    /// <summary>Packs digits with an optional minus and point, if they can be written out again unchanged.</summary>
    public static bool TryPack(ReadOnlySpan<char> text, out Cell cell)
    {
        cell = default;
        var isNegative = text.StartsWith('-');
        var body = isNegative ? text[1..] : text;
        if (body.IsEmpty || (body.Length > 1 && body[0] == '0' && body[1] != '.'))
        {
            return false;
        }

        ulong digits = 0;
        var decimals = 0;
        for (var i = 0; i < body.Length; i++)
        {
            if (char.IsAsciiDigit(body[i]) && digits < PayloadMask / 10)
            {
                digits = digits * 10 + (uint)(body[i] - '0');
            }
            else if (body[i] == '.' && decimals == 0 && i > 0 && body.Length - i - 1 is > 0 and <= MostDecimals)
            {
                decimals = body.Length - i - 1;
            }
            else
            {
                return false;
            }
        }

        cell = new Cell((isNegative ? SignBit : 0) | ((ulong)(WholeForm + decimals) << FormShift) | digits);
        return true;
    }
}
