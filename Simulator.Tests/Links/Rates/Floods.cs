using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Links.Rates;

/// <summary>Hosts that never pause.</summary>
internal static class Floods
{
    /// <summary>The slowest character panel to draw on, and the colour one.</summary>
    public static readonly string[] Boards = ["devkitc-hd44780-i2c", "cyd"];

    private const int BitsPerByte = 10;

    // Enough that the parser never waits, and too few to overflow the buffer.
    private const int BytesAhead = 8000;

    public static byte[] Repeated(byte[] unit, int length) => [.. Enumerable.Repeat(unit, (length / unit.Length) + 1).SelectMany(bytes => bytes)];

    /// <summary>Sends numbered pieces back to back for some seconds, and returns with the last ones still to cross the wire.</summary>
    public static void Flood(this Bench bench, double seconds, Func<int, byte[]> piece)
    {
        long end = bench.Board.Now + (long)(seconds * VirtualClock.Second);
        for (int number = 0; bench.Board.Now < end; bench.Wait(100))
        {
            while (bench.Machine.Serial.Backlog < bench.Board.Baud / BitsPerByte / 4)
            {
                bench.Board.Send(piece(number++));
            }
        }
    }

    /// <summary>The baud rate at which a board that always has input waiting gets through it. The line must be faster than that.</summary>
    public static double SaturatedBaud(this Bench bench, double seconds, Func<int, byte[]> piece)
    {
        SerialLine line = bench.Machine.Serial;
        long sent = 0;
        int number = 0;
        long TakenAfter(double wait)
        {
            for (long end = bench.Board.Now + (long)(wait * VirtualClock.Second); bench.Board.Now < end; bench.Wait(10))
            {
                while (line.Backlog + line.Unread < BytesAhead)
                {
                    byte[] bytes = piece(number++);
                    bench.Board.Send(bytes);
                    sent += bytes.Length;
                }
            }

            return sent - line.Backlog - line.Unread;
        }

        long before = TakenAfter(0.2);
        long start = bench.Board.Now;
        long taken = TakenAfter(seconds) - before;
        Assert.AreEqual(0, bench.Board.LostBytes);
        return (double)taken * BitsPerByte * VirtualClock.Second / (bench.Board.Now - start);
    }
}
