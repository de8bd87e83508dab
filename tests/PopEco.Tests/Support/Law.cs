using CsCheck;

namespace PopEco.Tests;

/// <summary>
/// Property tests that try the same cases on every run. CsCheck's own seed fixes only the first case.
/// </summary>
internal static class Law
{
    public static void Holds<T>(this Gen<T> cases, Action<T> assert, int times = 100)
    {
        var random = new PCG(stream: 1, seed: 20261220);
        for (var i = 0; i < times; i++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {i} breaks the law: {Check.Print(value)}", failure);
            }
        }
    }
}
