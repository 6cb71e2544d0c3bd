using System;
using NanoBackpack.Boards;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Horizontal and vertical bar graphs. Neither moves the cursor.</summary>
    internal sealed class BarCommands
    {
        private const int CellWidth = TextFrame.GlyphColumns;
        private const int CellHeight = TextFrame.GlyphRows;
        private const int AllDots = 0b11111;
        private const int NarrowDots = 0b00110;

        // Slots 0 to 3 are 1 to 4 dots of a bar that grows to the right; 4 to 7, of one that grows to the left.
        private const int PartialWidths = CellWidth - 1;

        private readonly Module _module;
        private readonly TextScreen _screen;
        private readonly GlyphCommands _glyphs;

        // For each cell, the column from 1 at which its horizontal bar starts, or 0, and the code that the bar put there.
        // A shorter bar erases just its own cells, so labels and other bars on its row stay.
        private readonly byte[] _owners;
        private readonly byte[] _codes;

        // The screen's count when _owners was last true of it.
        private int _wipes;

        public BarCommands(Module module, GlyphCommands glyphs)
        {
            _module = module;
            _screen = module.Screen;
            _glyphs = glyphs;
            DisplayWiring display = module.Terminal.Services.Board.Display;
            _owners = new byte[display.Columns * display.Rows];
            _codes = new byte[_owners.Length];
            if (module.Memory.IsNew)
            {
                PresetBanks();
            }
        }

        [Command(104, "load-horizontal-bars", 0)]
        public void LoadHorizontal() => _glyphs.TryLoad(GlyphCommands.HorizontalBarBank);

        [Command(118, "load-wide-bars", 0)]
        public void LoadWideVertical() => _glyphs.TryLoad(GlyphCommands.VerticalBarBank);

        [Command(115, "load-narrow-bars", 0)]
        public void LoadNarrowVertical()
        {
            if (_glyphs.TryLoad(GlyphCommands.VerticalBarBank))
            {
                _glyphs.AreNarrow = true;
                _screen.MaskGlyphs(NarrowDots);
            }
        }

        [Command(124, "horizontal-bar", 4)]
        [Checks("the column", "the row", "the direction")]
        public void PlaceHorizontal(byte[] data, int at)
        {
            DisplayMemory memory = _screen.Memory;
            Terminal terminal = _module.Terminal;
            if (!terminal.Accepts(data[at], 1, memory.Columns)
                || !terminal.Accepts(data[at + 1], 1, memory.Rows)
                || !terminal.Accepts(data[at + 2], 0, 1)
                || !_module.MayDraw())
            {
                return;
            }

            int row = data[at + 1] - 1;
            EraseHorizontal(data[at], row);

            int step = data[at + 2] == 0 ? 1 : -1;
            int firstSlot = step > 0 ? 0 : PartialWidths;
            int columns = memory.Columns;
            int dots = data[at + 3];
            for (int column = data[at] - 1; dots > 0 && column >= 0 && column < columns; column += step, dots -= CellWidth)
            {
                int cell = (row * columns) + column;
                _owners[cell] = data[at];
                _codes[cell] = (byte)(dots >= CellWidth ? TextFrame.FullBlock : firstSlot + dots - 1);
                _screen.Put(column, row, _codes[cell]);
            }
        }

        [Command(61, "vertical-bar", 2)]
        [Checks("the column")]
        public void PlaceVertical(byte[] data, int at)
        {
            if (!_module.Terminal.Accepts(data[at], 1, _screen.Memory.Columns) || !_module.MayDraw())
            {
                return;
            }

            // Slot n is n + 1 dots high.
            int wholeCell = _glyphs.AreNarrow ? CellHeight - 1 : TextFrame.FullBlock;
            int dots = data[at + 1];
            for (int row = _screen.Memory.Rows - 1; row >= 0; row--, dots -= CellHeight)
            {
                _screen.Put(data[at] - 1, row, dots >= CellHeight ? wholeCell : dots > 0 ? dots - 1 : TextFrame.Blank);
                _owners[(row * _screen.Memory.Columns) + data[at] - 1] = 0;
            }
        }

        private void EraseHorizontal(int owner, int row)
        {
            DisplayMemory memory = _screen.Memory;
            byte[] owners = _owners;
            if (_wipes != memory.Wipes)
            {
                _wipes = memory.Wipes;
                Array.Clear(owners, 0, owners.Length);
            }

            int first = row * memory.Columns;
            int end = first + memory.Columns;
            for (int cell = first; cell < end; cell++)
            {
                if (owners[cell] == owner)
                {
                    owners[cell] = 0;

                    // Text that was written over the bar stays.
                    int address = memory.RowStart[row] + cell - first;
                    if (memory.Cells[address] == _codes[cell])
                    {
                        memory.Cells[address] = TextFrame.Blank;
                    }
                }
            }
        }

        private void PresetBanks()
        {
            byte[] horizontal = new byte[GlyphCommands.BankSize];
            byte[] vertical = new byte[GlyphCommands.BankSize];
            for (int i = 0; i < GlyphCommands.BankSize; i++)
            {
                int slot = i / CellHeight;
                int width = (slot % PartialWidths) + 1;
                horizontal[i] = (byte)(slot < PartialWidths ? AllDots & ~(AllDots >> width) : AllDots >> (CellWidth - width));
                vertical[i] = (byte)(CellHeight - 1 - (i % CellHeight) <= slot ? AllDots : 0);
            }

            _module.Memory.Preset(GlyphCommands.SavedGlyph(GlyphCommands.HorizontalBarBank, 0), horizontal);
            _module.Memory.Preset(GlyphCommands.SavedGlyph(GlyphCommands.VerticalBarBank, 0), vertical);
        }
    }
}
