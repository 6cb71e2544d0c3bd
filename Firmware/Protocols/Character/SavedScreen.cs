using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>A screen of text in a protocol's settings. Rows are saved at full width, so that they stay rows if the size changes.</summary>
    /// <remarks>
    /// The protocol's own section holds four rows. The others are in a section beside it, which only a board with so
    /// many rows opens. That one starts with a byte for the number of rows that it holds.
    /// </remarks>
    public sealed class SavedScreen
    {
        /// <summary>The bytes that it takes in the protocol's own section.</summary>
        public const int Length = TextFrame.LcdCells;

        private const int RowLength = TextFrame.MaxColumns;
        private const int LowerRowCount = 0;
        private const int FirstLowerRow = 1;

        // A command has to fit the parser's input, with its prefix and its code.
        private const int LongestText = Terminal.InputSize - 2;

        private readonly Terminal _terminal;
        private readonly SettingsSection _upper;
        private readonly SettingsSection _lower;
        private readonly int _at;

        /// <param name="terminal">Has the screen.</param>
        /// <param name="name">The name of the protocol's section.</param>
        /// <param name="at">The start of <see cref="Length"/> bytes in it.</param>
        public SavedScreen(Terminal terminal, string name, int at)
        {
            _terminal = terminal;
            _upper = terminal.Services.Eeprom.Open(name, at + Length);
            _at = at;
            int lowerRows = terminal.Screen.Memory.MostRows - TextFrame.LcdRows;
            if (lowerRows == 0)
            {
                return;
            }

            _lower = terminal.Services.Eeprom.Open(name + "-rows", FirstLowerRow + (lowerRows * RowLength));
            int held = _lower.Bytes[LowerRowCount];
            if (held < lowerRows)
            {
                _lower.Preset(FirstLowerRow + (held * RowLength), ByteArrays.Filled((lowerRows - held) * RowLength, TextFrame.Blank));
                _lower.Preset(LowerRowCount, (byte)lowerRows);
            }
        }

        /// <summary>The rows that a command which carries the text has: all, or as many as the parser can hold.</summary>
        public int RowsSent
        {
            get
            {
                DisplayMemory memory = _terminal.Screen.Memory;
                int most = LongestText / memory.Columns;
                return memory.Rows < most ? memory.Rows : most;
            }
        }

        /// <summary>Fills in blanks, in a section that is new.</summary>
        public void PresetBlank() => _upper.Preset(_at, ByteArrays.Filled(Length, TextFrame.Blank));

        /// <summary>Saves the text that is on the screen.</summary>
        public void SaveShown() => Save(null, 0, _terminal.Screen.Memory.Rows);

        /// <summary>Saves <see cref="RowsSent"/> rows that follow each other in a command.</summary>
        public void SaveSent(byte[] text, int start) => Save(text, start, RowsSent);

        public void Load()
        {
            DisplayMemory memory = _terminal.Screen.Memory;
            for (int row = 0; row < memory.Rows; row++)
            {
                Array.Copy(SectionOf(row).Bytes, StartOf(row), memory.Cells, memory.RowStart[row], memory.Columns);
            }
        }

        /// <summary>Shows the text until the host's first byte.</summary>
        public void ShowAsSplash()
        {
            // The text is cut to fit the panel. Otherwise it would be broken into pages like a message.
            DisplayMemory memory = _terminal.Screen.Memory;
            DisplayWiring board = _terminal.Services.Board.Display;
            bool isScaled = board.Has(PanelAbilities.ScaledText);
            byte[][] rows = new byte[isScaled || memory.Rows < board.Rows ? memory.Rows : board.Rows][];
            for (int row = 0; row < rows.Length; row++)
            {
                rows[row] = ByteArrays.Slice(SectionOf(row).Bytes, StartOf(row), memory.Columns);
            }

            _terminal.Presenter.ShowSplash(new Notice(rows));
        }

        // The cells that the text does not reach are saved blank.
        private void Save(byte[] text, int start, int rows)
        {
            DisplayMemory memory = _terminal.Screen.Memory;
            for (int row = 0; row < memory.MostRows; row++)
            {
                SettingsSection saved = SectionOf(row);
                int at = StartOf(row);
                int columns = row < rows ? memory.Columns : 0;
                if (columns > 0)
                {
                    saved.Write(at, text ?? memory.Cells, text == null ? memory.RowStart[row] : start + (row * columns), columns);
                }

                saved.Write(at + columns, TextFrame.Blanks, 0, RowLength - columns);
            }

            _terminal.Sender.CheckTime();
        }

        private SettingsSection SectionOf(int row) => row < TextFrame.LcdRows ? _upper : _lower;

        private int StartOf(int row) =>
            row < TextFrame.LcdRows ? _at + (row * RowLength) : FirstLowerRow + ((row - TextFrame.LcdRows) * RowLength);
    }
}
