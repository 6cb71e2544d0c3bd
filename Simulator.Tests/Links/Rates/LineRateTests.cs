using System.Text;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Links.Rates;

/// <summary>Streams of short lines and small commands, which cost far more a byte than whole rows do.</summary>
[TestClass]
public class LineRateTests
{
    // Each changes from one piece to the next, so that the panel has drawing to do as well.
    private static readonly Dictionary<string, (string Protocol, string[] Edits, Func<int, byte[]> Piece)> Streams = new()
    {
        ["lines in matrix-orbital"] = ("matrix-orbital", [], Line),
        ["lines in auto"] = ("auto", [], Line),
        ["lines in serlcd"] = ("serlcd", [], Line),
        ["lines in adafruit"] = ("adafruit", [], Line),
        ["fields in serlcd"] = ("serlcd", [], number => Bench.Bytes(254, 128, $"12.{number % 7}", 254, 192, $"45.{number % 9}")),
        ["bars in matrix-orbital"] = ("matrix-orbital", [], number => Bench.Bytes(254, 124, 1, 1 + (number % 4), 0, number / 4 * 7 % 101)),
        ["UTF-8 in matrix-orbital"] = ("matrix-orbital", ["host.charset = utf-8"], number => Encoding.UTF8.GetBytes($"Küche {10 + (number % 19)}°C\r\n")),
    };

    public static IEnumerable<(string, string)> Cases => from stream in Streams.Keys from board in Floods.Boards select (stream, board);

    public TestContext TestContext { get; set; }

    internal static byte[] Line(int number) => Bench.Bytes($"T={10 + (number % 89)}\r\n");

    [TimingTest]
    [DynamicData(nameof(Cases))]
    public void TheBoardKeepsUpAt115200OrAtHalfThatWithHalfTheSpeed(string stream, string board)
    {
        (string protocol, string[] edits, Func<int, byte[]> piece) = Streams[stream];
        int baud = 115_200 * Cpu.DefaultNanoseconds / TimingTestAttribute.Nanoseconds;

        // A backlog that grows slowly would take minutes to overflow, so the rate at which one is worked off is held too.
        double most = new Bench(board, protocol, 1_000_000, edits).SaturatedBaud(8, piece);
        TestContext.WriteLine($"{stream} on {board}: up to {most:N0} baud");
        Assert.IsGreaterThan(baud, most);

        Bench bench = new(board, protocol, baud, edits);
        bench.Flood(10, piece);
        Assert.AreEqual(0, bench.Board.LostBytes);
        Assert.IsLessThan(9000, bench.Machine.Serial.Unread);
    }
}
