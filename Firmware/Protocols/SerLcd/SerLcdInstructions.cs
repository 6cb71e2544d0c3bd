using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.SerLcd
{
    /// <summary>The HD44780 instructions that a SerLCD takes after its second prefix.</summary>
    [CommandSet]
    [IgnoredCommand(0x20, "function-set", 0, Last = 0x3F)]
    internal sealed partial class SerLcdInstructions
    {
        public const int Prefix = 254;

        public readonly CommandTable Table;

        /// <summary>The dialect replaces it at each reset.</summary>
        public Hd44780Interpreter Controller;

        private const int FirstCursorRight = 0x14;
        private const int SecondLine = 0x40;
        private const int HalfRow = 8;

        private readonly DisplayMemory _memory;
        private readonly TextCursor _cursor;
        private readonly bool _isVersion25;
        private readonly bool _isSixteenByOne;

        public SerLcdInstructions(Terminal terminal)
        {
            _isVersion25 = SerLcdProtocol.IsVersion25(terminal.Services.Board);
            _memory = terminal.Screen.Memory;
            _cursor = terminal.Screen.Cursor;

            // The screen still has the board file's size.
            _isSixteenByOne = _memory.Columns == 2 * HalfRow && _memory.Rows == 1;
            Table = new CommandTable(SerLcdDialect.Name, terminal.Services.Counters) { Prefix = Prefix };
            AddCommands(Table);
        }

        [Command(0x01, "clear", 0)]
        [Command(0x02, "home", 0, Last = 0x03)]
        [Command(0x04, "entry-mode", 0, Last = 0x07)]
        [Command(0x08, "display-control", 0, Last = 0x0F)]
        [Command(0x18, "shift-display", 0, Last = 0x1F)]
        [Command(0x40, "glyph-address", 0, Last = 0x7F)]
        private void RunInstruction(byte[] data, int at) => Controller.Run(data[at - 1]);

        [Command(0x10, "move-cursor", 0, Last = 0x17)]
        private void MoveCursor(byte[] data, int at) => _cursor.StepCell(data[at - 1] < FirstCursorRight ? -1 : 1);

        [Command(0x80, "set-cursor", 0, Last = 0xFF)]
        private void SetCursor(byte[] data, int at)
        {
            int code = data[at - 1];
            int offset = code & (SecondLine - 1);
            int row = (code >> 6) & 1;
            Controller.IsWritingGlyphs = false;

            // Most moves are to the first two rows, whose addresses need no further look.
            DisplayMemory memory = _memory;
            if (offset < memory.Columns && offset < SerLcdProtocol.OpenLcdThirdRow && row < memory.Rows)
            {
                _cursor.Column = offset;
                _cursor.Row = row;
                return;
            }

            int thirdRow = memory.Rows <= 2 ? SecondLine : _isVersion25 ? memory.Columns : SerLcdProtocol.OpenLcdThirdRow;
            if (offset >= thirdRow && offset < 2 * thirdRow)
            {
                row += 2;
                offset -= thirdRow;
            }
            else if (offset >= DisplayMemory.LineLength)
            {
                row = offset = 0;
            }
            else if (row == 1 && offset < HalfRow && memory.Rows == 1 && _isSixteenByOne)
            {
                // The controller of most 16x1 panels sees two lines of eight, and LCDd addresses every 16x1 that way.
                row = 0;
                offset += HalfRow;
            }

            // A cell past a row's end is kept unseen, for a shift to bring in.
            if (offset < memory.Columns && row < memory.Rows)
            {
                _cursor.Column = offset;
                _cursor.Row = row;
            }
            else
            {
                _cursor.Address = memory.RowStart[row] + offset;
            }
        }

        partial void AddCommands(CommandTable table);
    }
}
