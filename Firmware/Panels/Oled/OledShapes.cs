using System;
using NanoBackpack.Fonts;
using NanoBackpack.Grid;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Oled
{
    /// <summary>The columns of dots of every code, as an OLED takes them.</summary>
    internal sealed class OledShapes
    {
        public const int Codes = 256;

        /// <summary>A cell has a character's five columns and a dark one, or the six of a wide glyph.</summary>
        public const int Pitch = TextFrame.GlyphColumns + 1;

        public const int BottomDot = 0x80;

        /// <summary>This holds the columns of every code, once for each page of a row.</summary>
        public readonly byte[] Bytes;

        /// <summary>The glyphs are the blocks of LCDd's large digits, and the codes 8 to 15 are the strokes that replace them.</summary>
        public bool HasClockStrokes;

        // A change has a bit for each glyph slot, and these flags above them.
        private const int BlockChanged = 1 << TextFrame.GlyphSlots;
        private const int PageChanged = BlockChanged << 1;

        private const int CodesPerSlice = 4;
        private const long AllDots = 0xFF;

        private readonly bool _isTall;
        private readonly int _rows;

        // Null for a grid, which has no glyphs, and whose font uses their codes.
        private readonly GlyphShapes _glyphs;
        private bool _doBlocksJoin = true;
        private int _page;
        private int _nextLatinCode = CodePage.Latin + 1;
        private int _unsetSlots;

        public OledShapes(bool isTall, bool isGrid, int rows)
        {
            _isTall = isTall;
            _rows = rows;
            _glyphs = isGrid ? null : new GlyphShapes();
            Bytes = new byte[(isTall ? 2 : 1) * Codes * Pitch];
            for (int code = 0; code < Codes; code++)
            {
                long columns = isGrid ? GridFont.ColumnsOf(code) : A00Font.ColumnsOf(code);
                if (columns != 0)
                {
                    Set(code, columns, isGrid || code == TextFrame.FullBlock ? GlyphKind.Tile : GlyphKind.Icon);
                }
            }
        }

        /// <summary>Whether a change from <see cref="Update"/> has given a code another shape.</summary>
        public static bool Concerns(int change, int code) => (change & code switch
        {
            < GlyphShapes.Codes => 1 << (code % TextFrame.GlyphSlots),
            TextFrame.FullBlock => BlockChanged,
            >= CodePage.FirstLatinCode => PageChanged,
            _ => 0,
        }) != 0;

        /// <summary>Does a slice of taking over a frame's glyphs and code page.</summary>
        /// <returns>What has changed, or 0 when all is up to date.</returns>
        public int Update(TextFrame frame)
        {
            if (_glyphs == null)
            {
                return 0;
            }

            if (frame.LastLatinCode != _page || _nextLatinCode <= CodePage.Latin)
            {
                SetLatinCodes(frame.LastLatinCode);
                return PageChanged;
            }

            if (_unsetSlots != 0 || (_unsetSlots = _glyphs.Update(frame)) != 0)
            {
                return SetNextGlyph();
            }

            if (_doBlocksJoin != _glyphs.HasLevelBars)
            {
                return 0;
            }

            _doBlocksJoin = !_doBlocksJoin;
            Set(TextFrame.FullBlock, A00Font.ColumnsOf(TextFrame.FullBlock), _doBlocksJoin ? GlyphKind.Tile : GlyphKind.LevelBar);
            return BlockChanged;
        }

        // Repeats each of the low four bits.
        private static int Doubled(int dots)
        {
            dots = (dots | (dots << 2)) & 0x33;
            return ((dots | (dots << 1)) & 0x55) * 3;
        }

        private void SetLatinCodes(int page)
        {
            _nextLatinCode = page == _page ? _nextLatinCode : CodePage.FirstLatinCode;
            _page = page;
            for (int left = CodesPerSlice; left > 0 && _nextLatinCode <= CodePage.Latin; left--, _nextLatinCode++)
            {
                Set(_nextLatinCode, CodePage.ColumnsOf(_nextLatinCode, page), GlyphKind.Icon);
            }
        }

        private int SetNextGlyph()
        {
            int slot = 0;
            while ((_unsetSlots & (1 << slot)) == 0)
            {
                slot++;
            }

            _unsetSlots &= ~(1 << slot);
            Set(slot, _glyphs.Columns[slot], (GlyphKind)_glyphs.Kinds[slot]);
            HasClockStrokes = ClockDigits.AreIn(_glyphs, _rows);
            if (HasClockStrokes)
            {
                SetClockStroke(ClockDigits.FirstCode + slot);
                return 1 << slot;
            }

            for (int at = slot * Pitch; at < Bytes.Length; at += Codes * Pitch)
            {
                Array.Copy(Bytes, at, Bytes, at + (TextFrame.GlyphSlots * Pitch), Pitch);
            }

            return 1 << slot;
        }

        // A stroke that reaches its fifth column is moved on to the sixth, where it meets the next cell.
        private void SetClockStroke(int code)
        {
            long columns = ClockDigits.ColumnsOf(code);
            bool reachesRight = columns >> (8 * (TextFrame.GlyphColumns - 1)) != 0;
            Set(code, reachesRight ? (columns << 8) | (columns & AllDots) : columns, GlyphKind.Tile);
        }

        // A tall row's last line is dark, except in a shape that joins the next row. In a low row only level bars leave it dark.
        private void Set(int code, long columns, GlyphKind kind)
        {
            byte[] bytes = Bytes;
            bool hasGap = _isTall ? kind <= GlyphKind.LevelBar : kind == GlyphKind.LevelBar;
            int lowerDots = hasGap ? byte.MaxValue - BottomDot : byte.MaxValue;
            for (int at = code * Pitch, end = at + Pitch; at < end; at++, columns >>= 8)
            {
                int dots = (byte)columns;
                bytes[at] = (byte)(_isTall ? Doubled(dots & 0x0F) : dots & lowerDots);
                if (_isTall)
                {
                    bytes[at + (Codes * Pitch)] = (byte)(Doubled(dots >> 4) & lowerDots);
                }
            }
        }
    }
}
