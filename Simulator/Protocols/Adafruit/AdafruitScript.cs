using NanoBackpack.Boards;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Protocols.Adafruit;

/// <summary>Adafruit's backpack. Its scrolling is a saved setting, and so stays as it is.</summary>
internal sealed class AdafruitScript : TextScript
{
    private const byte Prefix = 254;

    public override Query[] Queries => [new("baud rate", [Prefix, 210])];

    public override byte[] Clear => [Prefix, 88];

    protected override bool ScrollsWhenFull => true;

    public override byte[] Row(int row, byte[] text, Board board) => [Prefix, 71, 1, (byte)(row + 1), .. text];
}
