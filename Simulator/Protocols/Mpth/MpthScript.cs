using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Mpth;

/// <summary>MPTH, with the command character that it has at first.</summary>
internal sealed class MpthScript : TextScript
{
    private const byte Prefix = 128;
    private const byte HighestPortValue = 0x0F;

    public override Query[] Queries => [new("GPIO port", [Prefix, 16, 0], Varies: true)];

    public override byte[] Clear => [Prefix, 5, 0x01];

    // Text comes back if echo has been saved.
    public override bool IsUnasked(byte value) => value > HighestPortValue;

    public override byte[] Row(int row, byte[] text, Board board) => [Prefix, 8, (byte)(row * board.Display.Columns), .. text];

    // A cell's number is one byte.
    protected override int ReachableRows(Board board) => Math.Min(board.Display.Rows, (byte.MaxValue / board.Display.Columns) + 1);
}
