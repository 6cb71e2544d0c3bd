using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Newhaven;

/// <summary>Newhaven's serial displays.</summary>
internal sealed class NewhavenScript : TextScript
{
    private const byte Prefix = 254;
    private const int WidestOfFourRows = 20;

    public override byte[] Clear => [Prefix, 0x51];

    public override byte[] Row(int row, byte[] text, Board board) => [Prefix, 0x45, AddressOf(row, board.Display.Columns), .. text];

    // The lower rows of a wide screen belong to a second controller, and the protocol has addresses for one.
    protected override int ReachableRows(Board board) =>
        Math.Min(board.Display.Rows, board.Display.Columns > WidestOfFourRows ? 2 : 4);
}
