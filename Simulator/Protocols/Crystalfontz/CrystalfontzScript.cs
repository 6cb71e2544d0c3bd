using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Crystalfontz;

/// <summary>The Crystalfontz packet modules, which acknowledge everything.</summary>
internal sealed class CrystalfontzScript : TextScript
{
    // As much as a 633 takes in one packet.
    private const int LongestText = 16;

    public override Query[] Queries =>
    [
        new("ping", Packet.Of(0, "?"u8)),
        new("version", Packet.Of(1, [])),
        new("user area", Packet.Of(3, []), Varies: true),
    ];

    // A good packet's reply takes longer than its work at 19,200 baud. Each zero looks like an empty packet, whose CRC the board
    // works out and finds wrong, so there is no reply.
    public override byte[] Work => [0];

    public override byte? Filler => null;

    public override byte[] Clear => Packet.Of(6, []);

    public override byte[] Row(int row, byte[] text, Board board) =>
        [.. text.Chunk(LongestText).SelectMany((part, index) => Packet.Of(31, [(byte)(index * LongestText), (byte)row, .. part]))];
}
