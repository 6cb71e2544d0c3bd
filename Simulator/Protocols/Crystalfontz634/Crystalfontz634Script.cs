using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Crystalfontz634;

/// <summary>The Crystalfontz 632 and 634.</summary>
internal sealed class Crystalfontz634Script : TextScript
{
    // The display on, with no cursor and no scrolling.
    public override byte[] Prelude => [3, 4, 20];

    public override byte[] Clear => [12];

    public override byte[] Row(int row, byte[] text, Board board) => [17, 0, (byte)row, .. text];
}
