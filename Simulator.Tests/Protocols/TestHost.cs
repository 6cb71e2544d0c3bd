using System.Collections.Concurrent;
using System.Reflection;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Protocols;

namespace NanoBackpack.Simulator.Tests.Protocols;

/// <summary>Marks the <see cref="TestHost"/> of a protocol.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
internal sealed class HostOfAttribute(string protocol) : Attribute
{
    public string Protocol { get; } = protocol;
}

/// <summary>
/// What a host of one text protocol sends, for the tests that run in every protocol. It draws as the protocol's probe script
/// does. A protocol that has a reset, a baud command or other ways has a subclass in its own folder.
/// </summary>
internal class TestHost
{
    private static readonly Dictionary<string, Type> Subclasses = (
        from type in typeof(TestHost).Assembly.GetTypes()
        from mark in type.GetCustomAttributes<HostOfAttribute>()
        select (mark.Protocol, type)).ToDictionary();

    private static readonly ConcurrentDictionary<int, Board> BoardsByWidth = [];

    private TextScript _script;

    /// <summary>Switches the display on with no cursor, and stops the last cell from scrolling it.</summary>
    public virtual byte[] Start => _script.Prelude;

    public byte[] Clear => _script.Clear;

    /// <summary>The reset command, or null if the protocol has none.</summary>
    public virtual byte[] Reset => null;

    /// <summary>The character code of glyph 0.</summary>
    public virtual int FirstGlyph => 0;

    /// <summary>Each way to change the rate: what the host sends at 4,800 baud, the reply, and the rate afterwards.</summary>
    public virtual (byte[] Command, byte[] Reply, int Baud)[] BaudChanges => [];

    public static TestHost Of(string protocol)
    {
        TestHost host = (TestHost)Activator.CreateInstance(Subclasses.GetValueOrDefault(protocol, typeof(TestHost)));
        host._script = (TextScript)ProtocolProfile.Of(protocol).ProbeScripts[0];
        return host;
    }

    /// <summary>Writes from the start of a row, counted from 0.</summary>
    public virtual byte[] Write(int columns, int row, string text) =>
        _script.Row(row, Bench.Bytes(text), BoardsByWidth.GetOrAdd(columns, BoardOfWidth));

    /// <summary>Fills the screen, with one run of plain text where the protocol allows it.</summary>
    public virtual byte[] Screen(string[] rows) => Write(rows[0].Length, 0, string.Concat(rows));

    public byte[] RowByRow(string[] rows) => [.. rows.SelectMany((text, row) => Write(text.Length, row, text))];

    /// <summary>Fills the screen of a protocol whose text follows an HD44780's addresses. They are unbroken only on a 20x4.</summary>
    protected byte[] InAddressOrder(string[] rows) =>
        rows is [{ Length: 20 }, _, _, _] ? Write(20, 0, rows[0] + rows[2] + rows[1] + rows[3]) : RowByRow(rows);

    private static Board BoardOfWidth(int columns) => BoardFile.Parse(Bench.BoardFile("devkitc-hd44780", [$"display.size={columns}x2"]));
}
