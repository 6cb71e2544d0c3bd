using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Vt100;

/// <summary>The terminal.</summary>
internal sealed class Vt100Script : TextScript
{
    public override Query[] Queries => [new("identity", [.. "\e[c"u8]), new("status", [.. "\e[5n"u8]), new("size", [.. "\e[18t"u8])];

    // A reset, and no cursor.
    public override byte[] Prelude => [.. "\ec\e[?25l"u8];

    public override byte[] Clear => [.. "\e[H\e[J"u8];

    public override byte[] Row(int row, byte[] text, Board board) => [.. Encoding.ASCII.GetBytes($"\e[{row + 1}H"), .. text];
}
