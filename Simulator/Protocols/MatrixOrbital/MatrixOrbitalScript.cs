using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.MatrixOrbital;

/// <summary>What both Matrix Orbital generations and the USB2LCD+ have in common.</summary>
internal sealed class MatrixOrbitalScript : TextScript
{
    private const byte Prefix = 254;

    public override Query[] Queries =>
    [
        new("version", [Prefix, 54]),
        new("module type", [Prefix, 55]),
        new("serial number", [Prefix, 53], Varies: true),
    ];

    public override byte[] Clear => [Prefix, 88];

    public override byte[] Row(int row, byte[] text, Board board) => [Prefix, 71, 1, (byte)(row + 1), .. text];
}
