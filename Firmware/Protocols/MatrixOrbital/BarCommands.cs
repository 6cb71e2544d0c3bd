using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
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

        // A bar's first cell has this mark. The marks of the others differ by their distance from it, so one copy sets them all.
        private const int FirstCellMark = TextFrame.MaxColumns;

        private readonly Module _module;
        private readonly TextScreen _screen;
        private readonly DisplayMemory _memory;
        private readonly GlyphCommands _glyphs;
        private readonly byte[] _blocks = ByteArrays.Filled(TextFrame.MaxColumns, TextFrame.FullBlock);
        private readonly byte[] _allMarks = new byte[2 * FirstCellMark];

        // A shorter bar erases just its own cells, so labels and other bars on its row stay. By address, these hold the dots
        // of the horizontal bar that starts there, and the mark of the last bar to cover it. A bar that grows to the left has
        // 256 less its dots, which is more than a bar could have to the right of that column.
        private readonly byte[] _lengths;
        private readonly byte[] _marks;

        // The screen's count when _lengths was last true of it.
        private int _wipes = -1;

        public BarCommands(Module module, GlyphCommands glyphs)
        {
            _module = module;
            _screen = module.Screen;
            _memory = _screen.Memory;
            _glyphs = glyphs;
            DisplayWiring display = module.Terminal.Services.Board.Display;
            _marks = new byte[DisplayMemory.StartOf(display.Rows - 1, display.Columns) + DisplayMemory.LineLength];
            _lengths = new byte[_marks.Length];
            for (int mark = 0; mark < _allMarks.Length; mark++)
            {
                _allMarks[mark] = (byte)mark;
            }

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
            // Some hosts load them before every bar, and narrowing takes a step for each row.
            if (_module.MayDraw() && !_glyphs.AreNarrowAsLoaded)
            {
                _glyphs.TryLoad(GlyphCommands.VerticalBarBank);
                _glyphs.AreNarrow = _glyphs.AreNarrowAsLoaded = true;
                _screen.MaskGlyphs(NarrowDots);
                _module.Terminal.Sender.CheckTime();
            }
        }

        [Command(124, "horizontal-bar", 4)]
        public void PlaceHorizontal(byte[] data, int at)
        {
            DisplayMemory memory = _memory;
            int column = data[at] - 1;
            int row = data[at + 1] - 1;
            int direction = data[at + 2];
            if ((column | row) < 0 || column >= memory.Columns || row >= memory.Rows || direction > 1 || _module.IsDisplayLocked)
            {
                Reason.If(_module.IsDisplayLocked, "a data lock protects the screen");
                Reason.IfOutside("the direction", direction, 0, 1);
                Reason.IfOutside("the row", row + 1, 1, memory.Rows);
                Reason.IfOutside("the column", column + 1, 1, memory.Columns);
                _module.Terminal.Reject();
                return;
            }

            if (_wipes != memory.Wipes)
            {
                _wipes = memory.Wipes;
                Array.Clear(_lengths, 0, _lengths.Length);
            }

            int first = memory.RowStart[row] + column;
            int step = 1 - (2 * direction);
            int room = CellWidth * (direction == 0 ? memory.Columns - column : column + 1);
            int dots = data[at + 3];
            dots = dots < room ? dots : room;

            // The old length is negative here if that bar grew the other way.
            int oldDots = _lengths[first];
            oldDots = (oldDots > CellWidth * (TextFrame.MaxColumns - column) ? oldDots - 256 : oldDots) * step;
            int cells = (dots + PartialWidths) / CellWidth;
            if (oldDots < 0)
            {
                Erase(first, -step, 0, -oldDots);
            }
            else if (oldDots > cells * CellWidth)
            {
                Erase(first, step, cells, oldDots);
            }

            _lengths[first] = (byte)(dots * step);
            if (cells > 0)
            {
                int toLeft = direction * (cells - 1);
                Array.Copy(_allMarks, FirstCellMark - toLeft, _marks, first - toLeft, cells);
                Array.Copy(_blocks, 0, memory.Cells, first - toLeft, cells);
                if (dots % CellWidth > 0)
                {
                    memory.Cells[first + (step * (cells - 1))] = (byte)((direction * PartialWidths) + (dots % CellWidth) - 1);
                }
            }
        }

        [Command(61, "vertical-bar", 2)]
        [Checks("the column")]
        public void PlaceVertical(byte[] data, int at)
        {
            if (!_module.Terminal.Accepts(data[at], 1, _memory.Columns) || !_module.MayDraw())
            {
                return;
            }

            // Slot n is n + 1 dots high.
            int wholeCell = _glyphs.AreNarrow ? CellHeight - 1 : TextFrame.FullBlock;
            int column = data[at] - 1;
            int dots = data[at + 1];
            for (int row = _memory.Rows - 1; row >= 0; row--, dots -= CellHeight)
            {
                int address = _memory.RowStart[row] + column;
                _memory.Cells[address] = (byte)(dots >= CellHeight ? wholeCell : dots > 0 ? dots - 1 : TextFrame.Blank);
                _marks[address] = 0;
            }
        }

        // Blanks a horizontal bar's cells from one on, but not those that text or another bar has taken since.
        private void Erase(int first, int step, int keptCells, int dots)
        {
            byte[] cells = _memory.Cells;
            byte[] marks = _marks;
            int firstToMark = FirstCellMark - first;
            int tip = first + (step * (dots / CellWidth));
            for (int address = first + (step * keptCells); address != tip; address += step)
            {
                if (cells[address] == TextFrame.FullBlock && marks[address] == address + firstToMark)
                {
                    cells[address] = TextFrame.Blank;
                }
            }

            int tipDots = dots % CellWidth;
            if (tipDots > 0 && cells[tip] == (step > 0 ? 0 : PartialWidths) + tipDots - 1 && marks[tip] == tip + firstToMark)
            {
                cells[tip] = TextFrame.Blank;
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
