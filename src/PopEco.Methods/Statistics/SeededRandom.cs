using System.Numerics;
using System.Runtime.CompilerServices;

namespace PopEco.Methods.Statistics;

/// <summary>
/// Blackman and Vigna's xoshiro256** generator. Unlike <see cref="Random"/>, it gives the same numbers in every
/// version of .NET and has a cheap, independent stream for each replicate.
/// </summary>
internal sealed class SeededRandom : Random
{
    private ulong first, second, third, fourth;

    public SeededRandom(long seed, long stream = 0) => Restart(seed, stream);

    public void Restart(long seed, long stream)
    {
        var mixer = (ulong)seed;
        mixer = SplitMix(ref mixer) ^ (ulong)stream;
        mixer = SplitMix(ref mixer);
        first = SplitMix(ref mixer);
        second = SplitMix(ref mixer);
        third = SplitMix(ref mixer);
        fourth = SplitMix(ref mixer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        var bits = BitOperations.RotateLeft(second * 5, 7) * 9;
        var shifted = second << 17;
        third ^= first;
        fourth ^= second;
        second ^= third;
        first ^= fourth;
        third ^= shifted;
        fourth = BitOperations.RotateLeft(fourth, 45);
        return bits;
    }

    public override double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    /// <summary>The high word of a 128-bit product: its bias, below maxValue/2⁶⁴, is beyond any simulation.</summary>
    public override long NextInt64(long maxValue) => (long)Math.BigMul(NextBits(), (ulong)maxValue, out _);

    public override int Next(int maxValue) => (int)NextInt64(maxValue);

    public override int Next(int minValue, int maxValue) => (int)(minValue + NextInt64((long)maxValue - minValue));

    public override int Next() => Next(int.MaxValue);

    protected override double Sample() => NextDouble();

    private static ulong SplitMix(ref ulong state)
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
