using System.Text.Json.Nodes;
using NanoBackpack.Core;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Glass;
using NanoBackpack.Simulator.Hardware;
using Board = NanoBackpack.Boards.Board;

namespace NanoBackpack.Simulator.Views;

/// <summary>The JSON of <c>replay --json</c> and <c>GET /state</c>. Its names are a public interface.</summary>
public static class BoardState
{
    private const int LevelDigits = 4;

    public static JsonObject Of(VirtualBoard board)
    {
        JsonObject state = board.Panel is CharacterPanel panel
            ? new() { ["text"] = Json.Array(panel.Text), ["contrast"] = Level(panel.Contrast), ["cell_changes"] = board.CellChanges }
            : new() { ["frame_sha256"] = ((ColourPanel)board.Panel).FrameSha256 };
        if (board.Panel is ColourPanel && TextOf(board) is { } text)
        {
            state["text"] = Json.Array(text);
        }

        state["baud"] = board.Baud;
        state["backlight"] = Level(board.Backlight);
        if (board.Panel.BacklightRgb is { } colours)
        {
            state["backlight_rgb"] = Json.Array(colours.Select(colour => JsonValue.Create(board.Backlight == 0 ? 0 : Level(colour))));
        }

        state["lost_bytes"] = board.LostBytes;
        state["queued_bytes"] = board.Machine.Serial.Backlog;
        state["flash_writes"] = board.FlashWrites;
        state["is_save_pending"] = board.IsSavePending;
        state["is_starting"] = board.IsStarting;
        state["is_panel_plugged"] = board.Panel.IsPlugged;
        state["bus_bytes"] = board.BusBytes;
        state["bus_calls"] = board.BusCalls;
        state["violations"] = Json.Array(board.Violations);
        state["outputs"] = Json.Array(Outputs(board));
        state["counters"] = Of(board.Backpack.Counters);
        return state;
    }

    /// <summary>The rows on the glass, or null on a panel whose text cannot be read.</summary>
    public static string[]? TextOf(VirtualBoard board) => board.Panel switch
    {
        CharacterPanel characters => characters.Text,
        ColourPanel colour when board.Wiring.Display.IsGrid => GridReader.TextOf(GridReader.Read(colour.Upright(), board.Wiring)),
        ColourPanel colour when board.Backpack.Device is TextDevice { Panel: ColourTextPanel text } =>
            colour.ReadText(text, board.Wiring.Host.IsUtf8),
        _ => null,
    };

    private static JsonObject Of(Counters counters) => new()
    {
        ["unknown"] = counters.Unknown,
        ["rejected"] = counters.Rejected,
        ["abandoned"] = counters.Abandoned,
        ["overflows"] = counters.Overflows,
        ["bus_errors"] = counters.BusErrors,
        ["flash_errors"] = counters.FlashErrors,
        ["faults"] = counters.Faults,
        ["saves"] = counters.Saves,
    };

    private static IEnumerable<JsonObject> Outputs(VirtualBoard board)
    {
        Board wiring = board.Wiring;
        IReadOnlyList<Pin> pins = board.Machine.Pins;
        foreach ((int index, int number) in wiring.Outputs.Pins.Index())
        {
            yield return Output($"output-{index + 1}", pins[number], wiring.Outputs.IsActiveLow);
        }

        foreach ((int index, int number) in MpthWiring.Of(wiring).GpioPins.Index())
        {
            yield return Output($"gpio-{index + 1}", pins[number], isActiveLow: false);
        }

        if (wiring.Outputs.Buzzer != Board.NoPin)
        {
            yield return Output("buzzer", pins[wiring.Outputs.Buzzer], wiring.Outputs.IsBuzzerActiveLow);
        }

        if (ControlWiring.Of(wiring).Irq != Board.NoPin)
        {
            yield return Output("irq", pins[ControlWiring.Of(wiring).Irq], isActiveLow: false);
        }
    }

    private static JsonObject Output(string name, Pin pin, bool isActiveLow) => new()
    {
        ["name"] = name,
        ["pin"] = pin.Number,
        ["is_driven"] = pin.IsOutput,
        ["level"] = !pin.IsOutput ? 0 : Level(isActiveLow ? 1 - pin.Duty : pin.Duty),
        ["hertz"] = pin.Pwm is { Duty: > 0 and < 1 } pwm ? pwm.Frequency : 0,
    };

    private static double Level(double level) => Math.Round(level, LevelDigits);
}
