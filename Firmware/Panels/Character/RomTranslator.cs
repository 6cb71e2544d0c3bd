using System;
using NanoBackpack.Core;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>
    /// Turns a frame into a picture in another ROM's codes, with the full block in a borrowed glyph slot. When the
    /// block changes slots it takes three pictures, so that no slot is redefined under cells that still need it.
    /// </summary>
    public sealed class RomTranslator
    {
        private const byte FullRow = (1 << TextFrame.GlyphColumns) - 1;

        private readonly byte[] _table;
        private readonly byte[] _block = ByteArrays.Filled(TextFrame.GlyphRows, FullRow);
        private readonly TextFrame _picture = new TextFrame();
        private readonly BlockSlot _choice;
        private readonly int _cellCount;
        private TextFrame _frame;
        private int _glyphRevision;
        private int _oldSlot;
        private Stage _stage;

        /// <summary>The table is one of <see cref="RomTables"/>, and becomes the translator's own.</summary>
        public RomTranslator(byte[] table, int cellCount)
        {
            _table = table;
            _cellCount = cellCount;
            _choice = new BlockSlot(cellCount);
            Array.Copy(TextFrame.Blanks, _picture.Cells, cellCount);
        }

        private enum Stage
        {
            Complete,
            LeavingNewSlot,
            LeavingOldSlot,
        }

        /// <summary>The first picture for a frame. Once it is drawn, ask for <see cref="NextPicture"/>.</summary>
        public TextFrame Translate(TextFrame frame)
        {
            if (frame.GlyphRevision != _glyphRevision || _stage != Stage.Complete)
            {
                _glyphRevision = frame.GlyphRevision;
                _picture.GlyphRevision++;
            }

            _frame = frame;
            _picture.Cursor = frame.Cursor;
            _picture.HasUnderline = frame.HasUnderline;
            _picture.HasBlink = frame.HasBlink;
            _picture.IsVisible = frame.IsVisible;
            _picture.Contrast = frame.Contrast;
            _picture.Backlight = frame.Backlight;

            _oldSlot = _choice.Slot;
            _choice.Choose(frame, _picture.Cells);
            _table[TextFrame.FullBlock] = _choice.BlockCode;
            Map(_oldSlot, _oldSlot);
            Map(_choice.Slot, _choice.StandIn);
            if (_choice.Slot == _oldSlot)
            {
                return Complete();
            }

            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                if (slot != _oldSlot && slot != _choice.Slot)
                {
                    int at = slot * TextFrame.GlyphRows;
                    Array.Copy(frame.Glyphs, at, _picture.Glyphs, at, TextFrame.GlyphRows);
                }
            }

            return Leave(_choice.Slot, Stage.LeavingNewSlot);
        }

        /// <summary>The picture to draw next, or null if the last one was the whole frame.</summary>
        public TextFrame NextPicture()
        {
            switch (_stage)
            {
                case Stage.LeavingNewSlot:
                    PutBlock();
                    return Leave(_oldSlot, Stage.LeavingOldSlot);
                case Stage.LeavingOldSlot:
                    _picture.GlyphRevision++;
                    return Complete();
                default:
                    return null;
            }
        }

        private void Map(int slot, int code)
        {
            if (slot != BlockSlot.None)
            {
                _table[slot] = (byte)code;
                _table[slot + TextFrame.GlyphSlots] = (byte)code;
            }
        }

        private void PutBlock()
        {
            if (_choice.Slot != BlockSlot.None)
            {
                Array.Copy(_block, 0, _picture.Glyphs, _choice.Slot * TextFrame.GlyphRows, TextFrame.GlyphRows);
            }
        }

        /// <summary>Brings up to date only the cells that show a slot.</summary>
        private TextFrame Leave(int slot, Stage stage)
        {
            byte[] codes = _picture.Cells;
            for (int cell = 0; cell < _cellCount; cell++)
            {
                if (codes[cell] == slot)
                {
                    codes[cell] = _table[_frame.Cells[cell]];
                }
            }

            _picture.GlyphRevision++;
            _stage = stage;
            return _picture;
        }

        private TextFrame Complete()
        {
            Array.Copy(_frame.Glyphs, 0, _picture.Glyphs, 0, _picture.Glyphs.Length);
            PutBlock();

            byte[] table = _table;
            byte[] cells = _frame.Cells;
            byte[] codes = _picture.Cells;
            for (int cell = _cellCount - 1; cell >= 0; cell--)
            {
                codes[cell] = table[cells[cell]];
            }

            _stage = Stage.Complete;
            return _picture;
        }
    }
}
