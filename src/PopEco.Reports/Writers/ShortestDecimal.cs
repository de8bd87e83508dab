using System.Globalization;
using System.Runtime.CompilerServices;

namespace PopEco.Reports.Writers;

/// <summary>
/// Writes a number with the fewest digits that read back as the same double, as .NET does but several times faster,
/// which matters for a matrix of millions. Numbers of everyday size need only one exact 128-bit product.
/// </summary>
internal static class ShortestDecimal
{
    private const ulong HiddenBit = 1UL << 52;

    private static readonly ulong[] PowersOfFive = [.. Enumerable.Range(0, 20).Select(n => (ulong)Math.Pow(5, n))];

    /// <summary>Writes a finite number as ASCII into 32 bytes or more, and returns how many it took.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Write(double number, Span<byte> text, NumberFormatInfo numbers)
    {
        var bits = BitConverter.DoubleToUInt64Bits(number);

        // A power of two lies nearer its lower neighbour than its upper, which the short way does not allow for.
        if (number is not (>= 1e-3 and < 1e9) || bits % HiddenBit == 0)
        {
            number.TryFormat(text, out var written, default, numbers);
            return written;
        }

        var (digits, decimals) = Digits(HiddenBit + (bits % HiddenBit), 1075 - (int)(bits / HiddenBit));
        return WithPoint(digits, decimals, text, numbers.NumberDecimalSeparator[0]);
    }

    /// <summary>
    /// The digits of significand/2^halvings. At this many decimals the doubles lie 1 to 10 units apart, so a whole
    /// number always reads back, and at most one multiple of ten does.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Digits, int Decimals) Digits(ulong significand, int halvings)
    {
        const double DigitsInBit = 0.3010299956639812;
        var decimals = (int)(halvings * DigitsInBit) + 1;
        var (halfGap, shift) = (PowersOfFive[decimals], halvings - decimals + 1);
        var high = Math.BigMul(2 * significand, halfGap, out var low);
        var (whole, unit) = ((high << (64 - shift)) | (low >> shift), 1UL << shift);
        var (fraction, lastDigit) = (low & (unit - 1), whole % 10);
        var aboveTen = lastDigit * unit + fraction;
        var roundsUp = 2 * fraction + whole % 2 > unit;
        var digits = aboveTen < halfGap ? whole - lastDigit
            : 10 * unit - aboveTen < halfGap ? whole - lastDigit + 10
            : whole + (roundsUp ? 1UL : 0);
        return (digits, decimals);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WithPoint(ulong digits, int decimals, Span<byte> text, char mark)
    {
        for (; decimals > 0 && digits % 10 == 0; decimals--)
        {
            digits /= 10;
        }

        if (decimals == 0)
        {
            digits.TryFormat(text, out var length, default, CultureInfo.InvariantCulture);
            return length;
        }

        var (whole, fraction) = Math.DivRem(digits, PowersOfFive[decimals] << decimals);
        text[0] = (byte)('0' + whole);
        var point = 1;
        if (whole >= 10)
        {
            whole.TryFormat(text, out point, default, CultureInfo.InvariantCulture);
        }

        text[point] = (byte)mark;
        var place = point + decimals;
        for (; place > point + 1; place -= 2)
        {
            (fraction, var pair) = Math.DivRem(fraction, 100);
            (text[place - 1], text[place]) = ((byte)('0' + (uint)pair / 10), (byte)('0' + (uint)pair % 10));
        }

        if (place > point)
        {
            text[place] = (byte)('0' + fraction);
        }

        return point + 1 + decimals;
    }
}
