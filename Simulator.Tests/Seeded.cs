using CsCheck;

namespace NanoBackpack.Simulator.Tests;

/// <summary>Property tests that try the same cases on every run. CsCheck's own seed fixes only the first case.</summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int runs, Action<T> property)
    {
        PCG random = new(1, 2026);
        for (int run = 0; run < runs; run++)
        {
            T value = cases.Generate(random, null, out _);
            try
            {
                property(value);
            }
            catch (Exception failure) when (failure is not AssertInconclusiveException)
            {
                throw new AssertFailedException($"Case {run}, {CsCheck.Check.Print(value)}: {failure.Message}", failure);
            }
        }
    }

    public static void Check<T1, T2, T3>(Gen<(T1, T2, T3)> cases, int runs, Action<T1, T2, T3> property) =>
        Check(cases, runs, value => property(value.Item1, value.Item2, value.Item3));
}
