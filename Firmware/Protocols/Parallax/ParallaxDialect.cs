using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Parallax
{
    /// <summary>Parallax's serial LCDs: a byte for each command, and a speaker.</summary>
    [CommandSet]
    public sealed partial class ParallaxDialect : ControlCodeDialect
    {
        private const int FirstDisplayOn = 22;
        private const int FirstPlace = 128;
        private const int PlacesPerRow = 20;
        private const int WholeNoteCode = 214;
        private const int FirstOctave = 215;
        private const int FirstNote = 220;
        private const int Rest = 232;
        private const int FirstGlyph = 248;
        private const long WholeNote = 2 * Time.Second;
        private const int HighestOctave = 4;

        // In hertz, from A to G sharp in the highest octave. Each lower one halves them.
        private readonly short[] _pitches = { 3520, 3729, 3951, 4186, 4435, 4699, 4978, 5274, 5588, 5920, 6272, 6645 };
        private readonly Terminal _terminal;
        private readonly TextScreen _screen;

        [Command(8, "cursor-left", 0, nameof(CommonCommands.CursorBack))]
        [Command(9, "cursor-right", 0, nameof(CommonCommands.CursorForward))]
        [Command(12, "clear", 0, nameof(CommonCommands.Clear))]
        [Command(17, "backlight-on", 0, nameof(CommonCommands.LightOn))]
        [Command(18, "backlight-off", 0, nameof(CommonCommands.LightOff))]
        [Command(21, "display-off", 0, nameof(CommonCommands.Hide))]
        private readonly CommonCommands _common;

        private long _noteLength = WholeNote / 4;
        private int _octave = 1;

        private ParallaxDialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _common = terminal.Common;
            CommandTable table = new CommandTable("parallax", terminal.Services.Counters) { Text = _screen.Cursor.Write };
            AddCommands(table);
            table.MarkText(0, 7);
            table.MarkText(32, 127);
            UseTable(table);
        }

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new ParallaxDialect(terminal));
        }

        public override void PowerUp(long now)
        {
            _common.ResetScreen(TextFlow.Wrap);
            _common.UseBoardLevels();
            _common.UseBoardBaud();
            _screen.HasUnderline = true;

            // The ROM has a yen sign where ASCII has the backslash, so the original starts with one in glyph 0.
            _screen.WriteGlyphRows(0, new byte[] { 0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00 }, 0, TextFrame.GlyphRows);
            _terminal.PollEvery(Time.Never);
            _terminal.ShowBuiltInSplash();
        }

        public override void Poll(long now)
        {
        }

        [Command(10, "cursor-down", 0)]
        private void CursorDown() => _screen.Cursor.Row = (_screen.Cursor.Row + 1) % _screen.Memory.Rows;

        [Command(13, "new-line", 0)]
        private void NewLine() => _screen.Cursor.NewLine();

        [Command(FirstDisplayOn, "display-on", 0, Last = 25)]
        private void DisplayOn(byte[] data, int at)
        {
            int style = data[at - 1] - FirstDisplayOn;
            _screen.IsVisible = true;
            _common.UseCursor((style & 2) != 0, (style & 1) != 0);
        }

        [Command(FirstPlace, "set-cursor", 0, Last = 207)]
        private void SetCursor(byte[] data, int at)
        {
            int place = data[at - 1] - FirstPlace;
            _common.TryMoveTo(place % PlacesPerRow, place / PlacesPerRow);
        }

        [Command(208, "note-length", 0, Last = WholeNoteCode)]
        private void SetNoteLength(byte[] data, int at) => _noteLength = WholeNote >> (WholeNoteCode - data[at - 1]);

        [Command(FirstOctave, "octave", 0, Last = 219)]
        private void SetOctave(byte[] data, int at) => _octave = data[at - 1] - FirstOctave;

        [Command(FirstNote, "note", 0, Last = Rest)]
        private void PlayNote(byte[] data, int at)
        {
            int divisor = 1 << (HighestOctave - _octave);
            int hertz = data[at - 1] == Rest ? 0 : (_pitches[data[at - 1] - FirstNote] + (divisor / 2)) / divisor;
            _terminal.Buzzer?.Play(hertz, _noteLength);
        }

        [Command(FirstGlyph, "define-glyph", TextFrame.GlyphRows, Last = 255)]
        private void DefineGlyph(byte[] data, int at) =>
            _screen.WriteGlyphRows((data[at - 1] - FirstGlyph) * TextFrame.GlyphRows, data, at, TextFrame.GlyphRows);

        partial void AddCommands(CommandTable table);
    }
}
