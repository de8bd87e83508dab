using System.Globalization;
using System.Runtime.CompilerServices;

namespace PopEco.Tables;

/// <summary>
/// A cell in eight bytes: empty, a plainly written number held digit for digit, a short word, or the index of a text
/// in the table's <see cref="TextPool"/>. So most cells cost no string, and "1.50" can still be a label.
/// </summary>
internal readonly record struct Cell(ulong Bits)
{
    // From the top: 1 bit of sign, 6 of form, 57 of digits, letters or text index. Above the form of whole numbers
    // lie three runs that count decimals: after a point, after a comma, and of a number stored in a workbook.
    private const int FormShift = 57;
    private const ulong PayloadMask = (1UL << FormShift) - 1;
    private const ulong SignBit = 1UL << 63;
    private const int PooledForm = 1;
    private const int WordForm = 2;
    private const int WholeForm = 3;
    private const int MostDecimals = 20;
    private const int PointForms = WholeForm;
    private const int CommaForms = PointForms + MostDecimals;
    private const int StoredForms = CommaForms + MostDecimals;
    private const ulong LargestExact = 1UL << 53;
    private const int LongestWord = 8;
    private const int LetterBits = 7;

    private static readonly double[] PowersOfTen =
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10,
        1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
    ];

    public bool IsEmpty => Bits == 0;

    public bool IsPooled => Form == PooledForm;

    public bool IsWord => Form == WordForm;

    public bool IsWhole => Form == WholeForm;

    public bool IsPlainNumber => Form >= WholeForm;

    public int PoolIndex => (int)(Bits & PayloadMask);

    /// <summary>The value of a whole number.</summary>
    public double Whole => (Bits & SignBit) == 0 ? Digits : -Digits;

    /// <summary>Whether this has a decimal point that cannot be a thousands separator.</summary>
    public bool ShowsPoint => Form is > PointForms and <= CommaForms && !MayBeThousands;

    /// <summary>Whether this has a decimal comma that cannot be a thousands separator.</summary>
    public bool ShowsComma => HasComma && !MayBeThousands;

    /// <summary>A number with its mark read as decimal. A quotient of exact doubles is correctly rounded.</summary>
    public double DecimalValue => (Bits & PayloadMask) <= LargestExact
        ? Whole / PowersOfTen[Decimals]
        : double.Parse(NumberText("."), CultureInfo.InvariantCulture);

    /// <summary>What a plain number is worth under each decimal mark.</summary>
    public Meaning NumberMeaning
    {
        get
        {
            var value = DecimalValue;
            if (Form is WholeForm or > StoredForms)
            {
                return new Meaning(CellKind.Number, value, value);
            }

            var grouped = MayBeThousands ? Whole : double.NaN;
            return HasComma ? new(CellKind.Number, grouped, value) : new(CellKind.Number, value, grouped);
        }
    }

    /// <summary>A plain number or a word as it was written.</summary>
    public string Text => IsWord ? WordText() : NumberText(HasComma ? "," : ".");

    private int Form => (int)(Bits >> FormShift) & 63;

    private long Digits => (long)(Bits & PayloadMask);

    private bool HasComma => Form is > CommaForms and <= StoredForms;

    private int Decimals => Form - (Form > StoredForms ? StoredForms : Form > CommaForms ? CommaForms : PointForms);

    private bool MayBeThousands => Decimals == 3 && Digits is >= 1000 and < 1_000_000;

    public static Cell OfPooled(int index) => new(((ulong)PooledForm << FormShift) | (uint)index);

    /// <summary>Packs a number or word that can be written out again unchanged; anything else gives empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cell Pack(ReadOnlySpan<byte> text) =>
        text.IsEmpty ? default : (uint)((text[0] | 0x20) - 'a') < 26 ? PackWord(text) : PackNumber(text);

    /// <summary>This number as a workbook holds it, where a point is decimal whatever the sheet's texts use.</summary>
    public Cell AsStored() => IsWhole ? this : new(Bits + ((ulong)(StoredForms - PointForms) << FormShift));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cell PackWord(ReadOnlySpan<byte> text)
    {
        // NA and its like go to the pool, so that a packed word is never a missing value.
        if (text.Length > LongestWord || (text.Length is 2 or 3 && (text[0] | 0x20) == 'n' && text[1] is
            (byte)'a' or (byte)'A' or (byte)'/'))
        {
            return default;
        }

        ulong letters = 0;
        for (var i = text.Length - 1; i >= 0; i--)
        {
            if (text[i] is < (byte)' ' or > (byte)'~')
            {
                return default;
            }

            letters = (letters << LetterBits) | text[i];
        }

        return text[^1] == ' ' ? default : new Cell(((ulong)WordForm << FormShift) | letters);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Cell PackNumber(ReadOnlySpan<byte> text)
    {
        var start = text[0] == '-' ? 1 : 0;
        if (start == text.Length || (text[start] == '0' && start + 1 < text.Length && text[start + 1] >= '0'))
        {
            return default;
        }

        ulong digits = 0;
        var form = WholeForm;
        for (var i = start; i < text.Length; i++)
        {
            var digit = (uint)(text[i] - '0');
            if (digit <= 9 && digits < PayloadMask / 10)
            {
                digits = digits * 10 + digit;
            }
            else if (text[i] is (byte)'.' or (byte)',' && form == WholeForm && i > start
                && text.Length - i - 1 is > 0 and <= MostDecimals)
            {
                form = (text[i] == '.' ? PointForms : CommaForms) + text.Length - i - 1;
            }
            else
            {
                return default;
            }
        }

        return new Cell((start == 1 ? SignBit : 0) | ((ulong)form << FormShift) | digits);
    }

    private string NumberText(string mark)
    {
        var digits = Digits.ToString(CultureInfo.InvariantCulture).PadLeft(Decimals + 1, '0');
        var sign = (Bits & SignBit) == 0 ? "" : "-";
        return sign + (IsWhole ? digits : digits.Insert(digits.Length - Decimals, mark));
    }

    private string WordText()
    {
        Span<char> word = stackalloc char[LongestWord];
        var length = 0;
        for (var letters = Bits & PayloadMask; letters != 0; letters >>= LetterBits)
        {
            word[length++] = (char)(letters & 0x7F);
        }

        return new string(word[..length]);
    }
}
