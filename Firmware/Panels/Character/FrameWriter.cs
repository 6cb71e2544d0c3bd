using System;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    internal enum PaintResult
    {
        Wrote,
        Finished,
        NoAnswer,
    }

    /// <summary>Remembers what the chip holds, and sends what differs from a frame: settings, glyphs, cells, cursor.</summary>
    internal sealed class FrameWriter
    {
        private const int GlyphBytes = TextFrame.GlyphSlots * TextFrame.GlyphRows;
        private const long GlyphDots = 0x1F1F1F1F1F1F1F1F;
        private const int Unknown = -1;

        // Up to three unchanged cells between changed ones are sent again, which costs less than another transfer.
        private const int LongestLeap = 4;

        private readonly CharacterLcd _lcd;
        private readonly CellLayout _layout;
        private readonly int _maxRun;

        // These record what the chip has been sent.
        private readonly byte[] _cells = new byte[TextFrame.LcdCells];
        private readonly byte[] _glyphs = new byte[GlyphBytes];
        private int _knownGlyphBytes;
        private int _contrast;
        private int _backlight;
        private bool _isOn;
        private int _cursor;
        private bool _hasUnderline;
        private bool _hasBlink;

        // These record how much of the frame has been dealt with.
        private TextFrame _frame;
        private bool _areSettingsDue;
        private int _glyphRevision;
        private int _nextGlyphByte;
        private int _nextCell;

        public FrameWriter(CharacterLcd lcd, CellLayout layout)
        {
            _lcd = lcd;
            _layout = layout;
            _maxRun = lcd.MaxRun;
        }

        /// <summary>The size of what <see cref="Rewrite"/> covers: the glyphs, then the cells.</summary>
        public int MemoryLength => GlyphBytes + _layout.CellCount;

        public void Begin(TextFrame frame)
        {
            _frame = frame;
            _areSettingsDue = true;
            _nextCell = 0;
            if (frame.GlyphRevision != _glyphRevision)
            {
                _glyphRevision = frame.GlyphRevision;
                _nextGlyphByte = 0;
            }
        }

        /// <summary>Begins the frame again, on a chip that has just been started.</summary>
        public void StartAfresh()
        {
            Array.Copy(TextFrame.Blanks, _cells, _layout.CellCount);
            _knownGlyphBytes = 0;
            _nextGlyphByte = 0;
            _contrast = Unknown;
            _backlight = Unknown;
            _isOn = false;
            _cursor = TextFrame.NoCursor;
            Begin(_frame);
        }

        /// <summary>Sends the next difference.</summary>
        public PaintResult Paint()
        {
            if (_areSettingsDue && FindSettings())
            {
                return ResultOf(PaintSettings());
            }

            if (_nextGlyphByte < GlyphBytes && FindGlyph())
            {
                return ResultOf(_cursor == TextFrame.NoCursor ? PaintGlyph() : SetDisplay(_isOn));
            }

            // This is the hot path, so a frame in which every cell differs calls no helpers.
            byte[] wanted = _frame.Cells;
            byte[] sent = _cells;
            CellLayout layout = _layout;
            int count = layout.CellCount;
            int first = _nextCell;
            if (first < count && wanted[first] == sent[first])
            {
                first = ByteArrays.FindDifference(wanted, sent, 0, first + 1, count);
            }

            _nextCell = first;
            if (first >= count)
            {
                return PaintCursor();
            }

            if (_cursor != TextFrame.NoCursor)
            {
                return ResultOf(SetDisplay(_isOn));
            }

            int column = first % layout.StripLength;
            int room = layout.StripLength - column;
            int limit = first + (room < _maxRun ? room : _maxRun) - 1;

            // Extends the run while another changed cell lies within LongestLeap of its end.
            int last = first;
            while (last < limit)
            {
                int probe = last + LongestLeap < limit ? last + LongestLeap : limit;
                while (wanted[probe] == sent[probe])
                {
                    probe--;
                }

                if (probe == last)
                {
                    break;
                }

                last = probe;
            }

            _nextCell = last + 1;
            int length = _nextCell - first;
            Array.Copy(wanted, first, sent, first, length);
            return _lcd.WriteText(layout.StripAddresses[first / layout.StripLength] + column, sent, first, length)
                ? PaintResult.Wrote
                : PaintResult.NoAnswer;
        }

        /// <summary>Sends again up to <paramref name="count"/> bytes as last sent, and moves past them.</summary>
        public bool Rewrite(ref int position, int count)
        {
            int start = position;
            if (start < GlyphBytes)
            {
                position += count;
                return _lcd.WriteGlyphs(start, _glyphs, start, count);
            }

            int cell = start - GlyphBytes;
            int room = _layout.StripLength - (cell % _layout.StripLength);
            position += room < count ? room : count;
            return _lcd.WriteText(_layout.AddressOf(cell), _cells, cell, position - start);
        }

        /// <summary>Hides the cursor until <see cref="ResumeCursor"/>, since every write moves it.</summary>
        public bool PauseCursor() => _cursor == TextFrame.NoCursor || _lcd.SetDisplay(true);

        public bool ResumeCursor() =>
            _cursor == TextFrame.NoCursor || _lcd.ShowCursor(_layout.AddressOf(_cursor), _hasUnderline, _hasBlink);

        /// <summary>Sends again the state of the display and the cursor.</summary>
        public bool RestateDisplay() => _lcd.SetDisplay(_isOn) && ResumeCursor();

        private static PaintResult ResultOf(bool hasAnswered) => hasAnswered ? PaintResult.Wrote : PaintResult.NoAnswer;

        private bool FindSettings()
        {
            _areSettingsDue = false;
            return _frame.Contrast != _contrast || _frame.Backlight != _backlight || (_isOn && !_frame.IsVisible);
        }

        // The display goes off before the cells change, and on only after.
        private bool PaintSettings()
        {
            _contrast = _frame.Contrast;
            _backlight = _frame.Backlight;
            return _lcd.SetContrast(_contrast)
                && _lcd.SetBacklight(_backlight > 0)
                && (!_isOn || _frame.IsVisible || SetDisplay(false));
        }

        private bool FindGlyph()
        {
            byte[] wanted = _frame.Glyphs;
            int at = _nextGlyphByte;
            while (at < _knownGlyphBytes
                && ((BitConverter.ToInt64(wanted, at) ^ BitConverter.ToInt64(_glyphs, at)) & GlyphDots) == 0)
            {
                at += TextFrame.GlyphRows;
            }

            _nextGlyphByte = at;
            return at < GlyphBytes;
        }

        private bool PaintGlyph()
        {
            int at = _nextGlyphByte;
            _nextGlyphByte += TextFrame.GlyphRows;
            if (_knownGlyphBytes < _nextGlyphByte)
            {
                _knownGlyphBytes = _nextGlyphByte;
            }

            Array.Copy(_frame.Glyphs, at, _glyphs, at, TextFrame.GlyphRows);
            return _lcd.WriteGlyphs(at, _glyphs, at, TextFrame.GlyphRows);
        }

        private PaintResult PaintCursor()
        {
            TextFrame frame = _frame;
            int cursor = frame.IsVisible ? frame.Cursor : TextFrame.NoCursor;
            if (cursor == _cursor && _isOn == frame.IsVisible
                && (cursor == TextFrame.NoCursor || (_hasUnderline == frame.HasUnderline && _hasBlink == frame.HasBlink)))
            {
                return PaintResult.Finished;
            }

            // The old cursor is switched off first, because it may be on the other controller.
            bool hasAnswered = (_cursor == TextFrame.NoCursor && _isOn) || SetDisplay(true);
            _cursor = cursor;
            _hasUnderline = frame.HasUnderline;
            _hasBlink = frame.HasBlink;
            return ResultOf(hasAnswered && ResumeCursor());
        }

        private bool SetDisplay(bool isOn)
        {
            _isOn = isOn;
            _cursor = TextFrame.NoCursor;
            return _lcd.SetDisplay(isOn);
        }
    }
}
