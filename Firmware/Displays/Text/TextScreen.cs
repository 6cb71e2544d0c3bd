using System;
using NanoBackpack.Grid;

namespace NanoBackpack.Text
{
    /// <summary>The screen as the host sees it. Writing here is cheap; the panel catches up later.</summary>
    public sealed class TextScreen
    {
        public readonly DisplayMemory Memory;
        public readonly TextCursor Cursor;

        /// <summary>Read it freely, but change it only through the methods here.</summary>
        public readonly byte[] Glyphs = new byte[TextFrame.GlyphSlots * TextFrame.GlyphRows];

        public bool HasUnderline;
        public bool HasBlink;
        public bool IsVisible = true;
        public bool IsLit = true;

        // These levels run from 0 to 255.
        public int Contrast;
        public int Brightness;

        /// <summary>See <see cref="TextFrame.LightColour"/>.</summary>
        public int LightColour = TextFrame.White;

        /// <summary>For a protocol with its own character set, the A00 code that shows each of its codes. Otherwise null.</summary>
        public byte[] Rom;

        /// <summary>See <see cref="TextFrame.GlyphWidth"/>. Set it at start-up.</summary>
        public int GlyphWidth = TextFrame.GlyphColumns;

        /// <summary>See <see cref="TextFrame.LastLatinCode"/>.</summary>
        public int LastLatinCode;

        /// <summary>A protocol that needs cells with styles sets this at start-up. It is shown in place of <see cref="Memory"/>.</summary>
        public CellGrid Grid;

        /// <summary>Called just before each <see cref="Clear"/>. May be null.</summary>
        public Action Clearing;

        private bool _haveGlyphsChanged;

        public TextScreen(int columns, int rows)
        {
            Memory = new DisplayMemory(columns, rows);
            Cursor = new TextCursor(Memory);
        }

        /// <summary>The columns and rows, like 20x4.</summary>
        public string Size => Grid == null ? Memory.Columns + "x" + Memory.Rows : Grid.Columns + "x" + Grid.Rows;

        public void Clear()
        {
            Clearing?.Invoke();
            Memory.Clear();
            Cursor.Home();
        }

        /// <summary>Changes the size as on a real controller: memory and the cursor's address stay.</summary>
        public void Resize(int columns, int rows)
        {
            if (columns != Memory.Columns || rows != Memory.Rows)
            {
                int address = Cursor.Address;
                Memory.Resize(columns, rows);
                Cursor.Address = address % DisplayMemory.ControllerSize;
            }
        }

        /// <summary>Makes the screen at least this large. A smaller panel shows its top left part.</summary>
        public void GrowTo(int columns, int rows) =>
            Resize(columns > Memory.Columns ? columns : Memory.Columns, rows > Memory.Rows ? rows : Memory.Rows);

        /// <summary>Sets one cell without moving the cursor. A cell off the screen is ignored.</summary>
        public void Put(int column, int row, int code)
        {
            if (column >= 0 && column < Memory.Columns && row < Memory.Rows)
            {
                Memory.Cells[Memory.RowStart[row] + column] = (byte)code;
            }
        }

        /// <param name="first">The slot times 8, plus the row.</param>
        /// <param name="rows">Holds the new rows.</param>
        /// <param name="start">Where they start.</param>
        /// <param name="count">How many there are; they may run on into later slots.</param>
        public void WriteGlyphRows(int first, byte[] rows, int start, int count)
        {
            Array.Copy(rows, start, Glyphs, first, count);
            _haveGlyphsChanged = true;
        }

        /// <summary>Clears the dots of every glyph that lie outside a mask of columns.</summary>
        public void MaskGlyphs(int dots)
        {
            for (int row = 0; row < Glyphs.Length; row++)
            {
                Glyphs[row] &= (byte)dots;
            }

            _haveGlyphsChanged = true;
        }

        /// <summary>Fills in a frame whose size has been set. It must be the same frame each time.</summary>
        public void CopyTo(TextFrame frame)
        {
            if (Grid == null)
            {
                Memory.CopyTo(frame, HasUnderline || HasBlink ? Cursor.Address : TextFrame.NoCursor);
            }
            else
            {
                CopyGridTo(frame);
            }

            if (Rom != null)
            {
                // Codes are translated once a frame. That is cheaper than once for each byte, and lets a host read its own codes
                // back. Four cells a step keep the largest screen within a pass. The array is a whole number of such steps.
                byte[] rom = Rom;
                byte[] cells = frame.Cells;
                for (int cell = ((frame.Columns * frame.Rows) - 1) & ~3; cell >= 0; cell -= 4)
                {
                    cells[cell] = rom[cells[cell]];
                    cells[cell + 1] = rom[cells[cell + 1]];
                    cells[cell + 2] = rom[cells[cell + 2]];
                    cells[cell + 3] = rom[cells[cell + 3]];
                }
            }

            frame.HasUnderline = HasUnderline;
            frame.HasBlink = HasBlink;
            frame.IsVisible = IsVisible;
            frame.Contrast = Contrast;
            frame.Backlight = IsLit && LightColour != 0 ? Brightness : 0;
            frame.LightColour = LightColour;
            frame.LastLatinCode = LastLatinCode;
            if (_haveGlyphsChanged)
            {
                frame.GlyphWidth = GlyphWidth;
                _haveGlyphsChanged = false;
                Array.Copy(Glyphs, 0, frame.Glyphs, 0, Glyphs.Length);
                frame.GlyphRevision++;
            }
        }

        // A grid that is too large for a frame is on a colour panel, which draws from the grid itself.
        private void CopyGridTo(TextFrame frame)
        {
            CellGrid grid = frame.Grid = Grid;
            int columns = grid.Columns;
            HasUnderline = grid.HasCursor;
            frame.Cursor = grid.HasCursor ? (grid.Row * columns) + grid.Column : TextFrame.NoCursor;
            if (columns == frame.Columns && grid.Rows == frame.Rows)
            {
                for (int row = grid.Rows - 1; row >= 0; row--)
                {
                    Array.Copy(grid.Codes, grid.RowStart[row], frame.Cells, row * columns, columns);
                }
            }
        }
    }
}
