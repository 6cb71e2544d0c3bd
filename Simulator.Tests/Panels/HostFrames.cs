using System.Collections.Concurrent;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols;
using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>What a host of each text protocol sends to draw, mostly taken from the protocol's probe script.</summary>
internal static class HostFrames
{
    private const byte Prefix = 254;

    // No protocol takes these for a command, and every character set has them.
    private const string Characters = "!#%&()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    private static readonly ConcurrentDictionary<int, Board> BoardsByWidth = [];

    /// <summary>
    /// Switches the display on with no cursor, and stops the last cell from scrolling it. Adafruit's backpack saves the
    /// latter, so the probe's script leaves it out.
    /// </summary>
    public static byte[] Start(string protocol) => protocol == "adafruit" ? [Prefix, 82] : ScriptOf(protocol).Prelude;

    public static byte[] Clear(string protocol) => ScriptOf(protocol).Clear;

    /// <summary>Writes from the start of a row, counted from 0. Unlike the probe, a Crystalfontz host sends a row in one packet.</summary>
    public static byte[] Write(string protocol, int columns, int row, string text) => Packets.AreUsedBy(protocol)
        ? Packets.Of(31, 0, row, text)
        : ScriptOf(protocol).Row(row, Bench.Bytes(text), BoardsByWidth.GetOrAdd(columns, BoardOfWidth));

    /// <summary>One run of plain text where the protocol allows it.</summary>
    public static byte[] Screen(string protocol, string[] rows) => (protocol, rows) switch
    {
        ("usb2lcd" or "newhaven", [{ Length: 20 }, _, _, _]) => Write(protocol, 20, 0, rows[0] + rows[2] + rows[1] + rows[3]),
        ("usb2lcd" or "newhaven" or "crystalfontz", _) => RowByRow(protocol, rows),
        _ => Write(protocol, rows[0].Length, 0, string.Concat(rows)),
    };

    public static byte[] RowByRow(string protocol, string[] rows) =>
        [.. rows.SelectMany((text, row) => Write(protocol, text.Length, row, text))];

    /// <summary>Rows of mixed characters. Each cell differs from that of the 79 frames before.</summary>
    public static string[] Changing(int frame, int columns, int rows) =>
    [
        .. Enumerable.Range(0, columns * rows)
            .Select(cell => Characters[(frame + (7 * cell)) % Characters.Length])
            .Chunk(columns)
            .Select(row => new string(row)),
    ];

    private static TextScript ScriptOf(string protocol) => (TextScript)ProtocolProfile.Of(protocol).ProbeScripts[0];

    private static Board BoardOfWidth(int columns) => BoardFile.Parse(Bench.BoardFile("devkitc-hd44780", [$"display.size={columns}x2"]));
}
