using System.Diagnostics;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Waits for other threads and processes. The limit only ends a hang; no test measures time with it.</summary>
internal static class Eventually
{
    public static readonly TimeSpan Limit = TimeSpan.FromSeconds(90);

    public static void True(Func<bool> condition, Func<string> describe = null)
    {
        Stopwatch waited = Stopwatch.StartNew();
        while (!condition())
        {
            if (waited.Elapsed > Limit)
            {
                Assert.Fail($"Gave up waiting. {describe?.Invoke()}");
            }

            Thread.Sleep(10);
        }
    }

    public static void Contains(string expected, Func<string> actual) =>
        True(() => actual().Contains(expected, StringComparison.Ordinal), () => $"No '{expected}' in:\n{actual()}");

    public static byte[] Read(Stream stream, int count)
    {
        byte[] bytes = new byte[count];
        Assert.IsTrue(Task.Run(() => stream.ReadExactly(bytes)).Wait(Limit), "No reply came.");
        return bytes;
    }
}
