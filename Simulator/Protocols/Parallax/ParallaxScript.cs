using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Protocols.Parallax;

/// <summary>Parallax's serial LCD.</summary>
internal sealed class ParallaxScript : TextScript
{
    // The display on, with no cursor.
    public override byte[] Prelude => [22];

    public override byte[] Clear => [12];

    public override byte[] Row(int row, byte[] text, Board board) => [(byte)(128 + (20 * row)), .. text];

    protected override int ReachableRows(Board board) => Math.Min(board.Display.Rows, TextFrame.LcdRows);
}
