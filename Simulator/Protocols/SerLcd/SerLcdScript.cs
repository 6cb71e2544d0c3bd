using NanoBackpack.Boards;
using NanoBackpack.Protocols.SerLcd;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Protocols.SerLcd;

/// <summary>SparkFun's SerLCD, without its other prefix, behind which nearly everything is saved.</summary>
internal sealed class SerLcdScript : TextScript
{
    private const byte Prefix = 254;

    public override byte[] Clear => [Prefix, 1];

    public override byte[] Row(int row, byte[] text, Board board) =>
        [Prefix, (byte)(128 + AddressOf(row, SerLcdProtocol.ThirdRowAddress(board, board.Display.Columns))), .. text];

    protected override int ReachableRows(Board board) => Math.Min(board.Display.Rows, TextFrame.LcdRows);
}
