using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Usb2Lcd
{
    /// <summary>The USB2LCD+ commands that work by controller address, and so depend on the panel type.</summary>
    internal sealed class AddressCommands
    {
        /// <summary>The length of a message: four rows of 20, or two of 40.</summary>
        public const int MessageLength = DisplayMemory.ControllerSize;

        private const int OneController = 1;
        private const int TwoControllers = 2;
        private const int SixteenByFour = 3;
        private const int Rows = 4;

        private readonly Module _module;
        private readonly ModuleMemory _memory;
        private readonly TextCursor _cursor;
        private readonly DisplayMemory _display;
        private readonly int _boardType;

        public AddressCommands(Module module)
        {
            _module = module;
            _memory = module.Memory;
            _cursor = module.Screen.Cursor;
            _display = module.Screen.Memory;

            DisplayWiring display = module.Terminal.Services.Board.Display;
            bool hasFourRows = display.Rows > 2;
            _boardType = hasFourRows && display.Columns > 20 ? TwoControllers
                : hasFourRows && display.Columns == 16 ? SixteenByFour
                : OneController;
            if (_memory.IsNew)
            {
                _memory.Preset(Saved.StartScreen, ByteArrays.Filled(2 * MessageLength, TextFrame.Blank));
            }

            _memory.RequireAtMost(Saved.PanelType, SixteenByFour);

            // A size edited in the board file overrides the saved type, for good.
            int basis = _memory.Read(Saved.PanelTypeBasis);
            if (basis != 0 && basis != _boardType && _memory.IsSet(Saved.PanelType))
            {
                _memory.Save(Saved.PanelType, 0);
            }

            _memory.Preset(Saved.PanelTypeBasis, (byte)_boardType);
        }

        // Type 0, "none", leaves the original unable to position. Here it means the board file's panel.
        private int Type => _memory.IsSet(Saved.PanelType) ? _memory.Read(Saved.PanelType) : _boardType;

        private int RowLength => Type == TwoControllers ? DisplayMemory.LineLength : MessageLength / Rows;

        public void ShowStartScreen()
        {
            int length = RowLength;
            for (int row = 0; row < Rows; row++)
            {
                Array.Copy(_memory.Bytes, Saved.StartScreen + (row * length), _display.Cells, RowStart(row), length);
            }
        }

        [Command(21, "panel-type", 1)]
        [Checks("the type")]
        public void SetType(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], 0, SixteenByFour) && data[at] != Type)
            {
                _memory.Save(Saved.PanelType, data[at]);
            }
        }

        [Command(22, "read-panel-type", 0)]
        public void ReadType() => _module.Reply(Type);

        [Command(Module.SetCursorCode, "set-cursor", 2)]
        [Checks("the column")]
        public void SetCursor(byte[] data, int at)
        {
            int rows = _display.MostRows;
            // The first two rows start at the same addresses in every type of panel.
            if (data[at + 1] is 1 or 2 && data[at + 1] <= _display.Rows && data[at] >= 1 && data[at] <= _display.Columns)
            {
                _cursor.Row = data[at + 1] - 1;
                _cursor.Column = data[at] - 1;
                return;
            }

            int row = data[at + 1] >= 1 && data[at + 1] < rows ? data[at + 1] - 1 : rows - 1;
            int start = RowStart(row);
            if (_module.Terminal.Accepts(data[at], 1, DisplayMemory.LineLength - (start % DisplayMemory.LineLength)))
            {
                _cursor.Address = start + data[at] - 1;
            }
        }

        [Command(76, "cursor-left", 0)]
        public void CursorLeft() => _cursor.StepAddress(-1);

        [Command(77, "cursor-right", 0)]
        public void CursorRight() => _cursor.StepAddress(1);

        [Command(8, "read-screen", 0)]
        public void ReadMessage() => ReplyWithRows(0, MessageLength / RowLength);

        [Command(23, "read-screen-2", 0)]
        public void ReadSecondMessage()
        {
            if (Type == TwoControllers)
            {
                ReplyWithRows(2, Rows);
                return;
            }

            _module.Reply(TextFrame.Blanks, 0, MessageLength);
        }

        [Command(64, "save-start-screen", MessageLength)]
        public void SaveMessage(byte[] data, int at) => SaveHalf(0, data, at);

        [Command(25, "save-start-screen-2", MessageLength)]
        public void SaveSecondMessage(byte[] data, int at) => SaveHalf(MessageLength, data, at);

        [Command(18, "read-start-screen", 0)]
        public void ReadSavedMessage() => _module.ReplyWithSaved(Saved.StartScreen, MessageLength);

        [Command(24, "read-start-screen-2", 0)]
        public void ReadSavedSecondMessage() =>
            _module.ReplyWithSaved(Saved.StartScreen + MessageLength, MessageLength);

        // The original has no type for a four-row panel of another width, so the board's own type means the board's own rows.
        private int RowStart(int row)
        {
            int type = Type;
            return type == _boardType && _display.Rows > 2
                ? _display.RowStart[row]
                : DisplayMemory.StartOf(row, type == SixteenByFour ? 16 : RowLength);
        }

        private void ReplyWithRows(int first, int end)
        {
            for (int row = first; row < end; row++)
            {
                _module.Reply(_display.Cells, RowStart(row), RowLength);
            }
        }

        private void SaveHalf(int offset, byte[] data, int at)
        {
            _memory.Save(Saved.HasStartScreen, 1);
            _memory.Save(Saved.StartScreen + offset, data, at, MessageLength);
        }
    }
}
