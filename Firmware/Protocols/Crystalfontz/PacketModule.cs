using NanoBackpack.Boards;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>What the command groups of a Crystalfontz packet module share.</summary>
    internal sealed class PacketModule
    {
        // Offsets in State. Command 4 saves it, so released ones never move. The first 15 bytes are the reply to command 30.
        public const int FanReports = 0;
        public const int SensorReports = 1;
        public const int PressReports = 5;
        public const int ReleaseReports = 6;
        public const int PowerSwitch = 7;
        public const int TachometerDelays = 9;
        public const int Contrast = 13;
        public const int Backlight = 14;
        public const int StatusLength = 15;
        public const int CursorStyle = 15;
        public const int CursorColumn = 16;
        public const int CursorRow = 17;
        public const int FanPowers = 18;
        public const int FanFailSafe = 22;
        public const int PinDuties = 23;
        public const int PinModes = PinDuties + MostPins;
        public const int StateLength = PinModes + MostPins;

        // A 533 has no fans, and reports these in place of the tachometer delays.
        public const int FineContrast = 9;
        public const int KeypadLight = 10;

        public const int MostPins = 13;
        public const int Fans = 4;
        public const int Percent = 100;

        public readonly Terminal Terminal;
        public readonly CommonCommands Common;
        public readonly PacketCodec Packet;

        /// <summary>635, 631, 633 or 533.</summary>
        public readonly int Model;

        /// <summary>The settings in the module's own units.</summary>
        public readonly byte[] State = new byte[StateLength];

        public PacketModule(Terminal terminal)
        {
            Terminal = terminal;
            Common = terminal.Common;
            Packet = new PacketCodec(terminal);
            Board board = terminal.Services.Board;
            Model = ModelFor(board);

            // A host writes to every cell of the model that it expects, and stalls on each packet that is refused.
            if (board.Host.ModuleType != 0)
            {
                terminal.Screen.GrowTo(IsSmall ? 16 : 20, Model == 635 ? 4 : 2);
            }
        }

        /// <summary>The two 16x2 models share their rate, packet length, character set and contrast scale.</summary>
        public bool IsSmall => IsSmallModel(Model);

        public static bool IsSmallModel(int model) => model is 633 or 533;

        /// <summary>The model that the board file names, or else the one that suits its size.</summary>
        public static int ModelFor(Board board) =>
            board.Host.ModuleType != 0 ? board.Host.ModuleType
            : board.Display.Rows > 2 ? 635
            : board.Display.Columns >= 20 ? 631
            : 633;
    }
}
