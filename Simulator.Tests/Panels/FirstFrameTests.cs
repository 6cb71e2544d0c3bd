using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>A host that is already redrawing, without a pause, before the panel has had its first frame.</summary>
[TestClass]
public sealed class FirstFrameTests
{
    public static IEnumerable<(string, string)> Cases =>
        from board in new[] { "devkitc-hd44780-i2c", "devkitc-ssd1306", "cyd" }
        from protocol in Lists.TextProtocols
        select (board, protocol);

    [TestMethod]
    [DynamicData(nameof(Cases))]
    public void ThePanelStartsWithoutAFault(string board, string protocol)
    {
        byte[] redraw = Bench.Bytes(TestHost.Of(protocol).Clear, TestHost.Of(protocol).Write(16, 0, "Hello"));
        Bench bench = new(board, protocol, 19_200);
        bench.Send(redraw, TestHost.Of(protocol).Start);
        byte[] expected = bench.Board.Panel.Render().Rgb;

        bench.Machine.PowerOff();
        bench.Board.SwitchOn();
        bench.Board.Send(Bench.Bytes(Enumerable.Repeat(redraw, 100)));

        // The firmware's first pass finds input waiting.
        bench.Machine.Clock.Advance(100 * VirtualClock.Millisecond);
        bench.Send(TestHost.Of(protocol).Start);

        Assert.AreEqual(0, bench.Counters.Faults);
        Assert.IsTrue(expected.AsSpan().SequenceEqual(bench.Board.Panel.Render().Rgb), "The picture differs.");
    }
}
