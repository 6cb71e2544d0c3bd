using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>SparkFun's SerLCD and OpenLCD.</summary>
    public static class SerLcdProtocol
    {
        /// <summary>The cursor address of an OpenLCD's third row, on a screen of any width.</summary>
        public const int OpenLcdThirdRow = 20;

        private const int OpenLcd = 14;
        private const int Version25 = 25;

        public static ProtocolRow Row => new ProtocolRow("serlcd", baud: 9600, i2cAddress: 0x72, SerLcdDialect.Create)
        {
            Spot = SerLcdSpotter.Spot,
            FindModel = FindModel,
            ModelAdvice = "use OpenLCD or 2.5",
        };

        public static bool IsVersion25(Board board) => board.Host.ModuleType == Version25;

        /// <summary>The cursor address of the third row, on a screen of some width. That of the fourth is 64 higher.</summary>
        public static int ThirdRowAddress(Board board, int columns) => IsVersion25(board) ? columns : OpenLcdThirdRow;

        private static ModuleModel FindModel(string name) => name switch
        {
            "openlcd" => new ModuleModel(OpenLcd, null),
            "2.5" => new ModuleModel(Version25, null),
            _ => null,
        };
    }
}
