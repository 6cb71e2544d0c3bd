using NanoBackpack.Boards;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Tests.Chips;

/// <summary>A panel on a virtual ESP32 with no firmware: the test works the pins and buses itself.</summary>
public abstract class ChipBench
{
    protected Esp32Machine Machine { get; } = new();

    protected Board Board { get; } = new();

    protected static void AssertText(CharacterPanel panel, params string[] rows) =>
        Assert.AreEqual(string.Join('|', rows), string.Join('|', panel.Text.Select(row => row.TrimEnd())));

    /// <summary>Puts a kind of panel on the board, unless it is there already, and gives its wiring to be filled in.</summary>
    protected T Choose<T>(string panel)
        where T : DisplayWiring => (T)(Board.Display.Panel == panel ? Board.Display : Board.Display = PanelList.Named(panel).Module);

    protected void Wait(long microseconds) => Machine.Clock.Advance(microseconds);

    protected void SetPin(int number, bool level) => Machine.Pins[number].SetFromChip(level);

    protected void AssertNoViolation() => Assert.AreEqual("", string.Join('\n', Machine.Violations));

    protected void AssertViolation(string part) => Assert.Contains(part, string.Join('\n', Machine.Violations));
}
