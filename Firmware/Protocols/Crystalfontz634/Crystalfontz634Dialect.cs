using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.Crystalfontz;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>Crystalfontz's 632 and 634: codes below 32 are commands. Text is held in the module's own codes.</summary>
    [CommandSet]
    [IgnoredCommand(0, "nop", 0)]
    [IgnoredCommand(16, "nop", 0)]
    [IgnoredCommand(29, "nop", 0)]
    public sealed partial class Crystalfontz634Dialect : ControlCodeDialect
    {
        private const int NoCursor = 4;
        private const int UnderlineCursor = 5;
        private const int ScrollOn = 19;
        private const int WrapOn = 23;
        private const int RestartCode = 26;
        private const int FirstGlyphCode = 128;
        private const int Percent = 100;

        // Contrasts from the manual's typical value up to LCDd's default all give the board file's contrast.
        private const int LowestUsualContrast = 50;
        private const int HighestUsualContrast = 56;

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly TextCursor _cursor;

        [Command(2, "display-off", 0, nameof(CommonCommands.Hide))]
        [Command(3, "display-on", 0, nameof(CommonCommands.Show))]
        [Command(8, "backspace", 0, nameof(CommonCommands.Backspace))]
        [Command(25, "define-glyph", 9, nameof(CommonCommands.DefineGlyph))]
        private readonly CommonCommands _common;

        private readonly Marquee _marquee;
        private readonly BootScreen _boot;
        private readonly Graphs _graphs;
        private readonly byte[] _character = new byte[1];
        private Hd44780Interpreter _controller;

        private Crystalfontz634Dialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _cursor = _screen.Cursor;
            int model = terminal.Services.Board.Host.ModuleType;
            if (model != 0)
            {
                _screen.GrowTo(model == 634 ? 20 : 16, model == 634 ? 4 : 2);
            }

            _common = terminal.Common;
            _marquee = new Marquee(terminal);
            _boot = new BootScreen(terminal, _common, _marquee);
            terminal.UseWideGlyphs();
            _screen.Rom = CrystalfontzRom.CreateTable();
            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                _screen.Rom[FirstGlyphCode + slot] = (byte)slot;
            }

            _graphs = new Graphs(terminal);
            CommandTable table = new CommandTable("crystalfontz-634", terminal.Services.Counters) { Text = _common.Write };
            AddCommands(table);
            table.MarkText(32, 255);
            UseTable(table);
        }

        private bool Is634 => _screen.Memory.Rows > 2 && _terminal.Services.Board.Host.ModuleType != 632;

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new Crystalfontz634Dialect(terminal));
        }

        public override void PowerUp(long now)
        {
            _controller = new Hd44780Interpreter(_screen, false);
            _screen.MaskGlyphs(0);
            _common.UseBoardBaud();
            _boot.PowerUp(now);
        }

        public override void Poll(long now)
        {
            if (now >= _boot.EndsAt)
            {
                _boot.End();
            }

            _marquee.Poll(now);
        }

        public override bool Receive(HostLink link)
        {
            if (_boot.IsShowing)
            {
                _boot.End();
            }

            return base.Receive(link);
        }

        // The inverting block is shown as the blinking one.
        [Command(NoCursor, "cursor-style", 0, Last = 7)]
        private void SetCursorStyle(byte[] data, int at) => _common.UseCursor(data[at - 1] == UnderlineCursor, data[at - 1] > UnderlineCursor);

        [Command(1, "home", 0)]
        private void Home() => _controller.Run(CommonCommands.HomeInstruction);

        [Command(12, "clear", 0)]
        private void Clear() => _controller.Run(CommonCommands.ClearInstruction);

        [Command(17, "set-cursor", 2)]
        private void SetCursor(byte[] data, int at)
        {
            if (_common.TryMoveTo(data[at], data[at + 1]))
            {
                _controller.IsWritingGlyphs = false;
            }
        }

        [Command(11, "delete", 0)]
        private void Delete() => _screen.Put(_cursor.Column, _cursor.Row, TextFrame.Blank);

        [Command(13, "return", 0)]
        private void Return() => _cursor.Column = 0;

        [Command(ScrollOn, "scroll-on-or-off", 0, Last = 20)]
        private void SwitchScroll(byte[] data, int at) => _boot.UseFlow(_boot.Wraps, data[at - 1] == ScrollOn);

        [Command(WrapOn, "wrap-on-or-off", 0, Last = 24)]
        private void SwitchWrap(byte[] data, int at) => _boot.UseFlow(data[at - 1] == WrapOn, _boot.Scrolls);

        [Command(10, "line-feed", 0)]
        private void LineFeed()
        {
            if (_boot.Scrolls && _cursor.Row == _screen.Memory.Rows - 1)
            {
                _screen.Memory.ScrollUp(1);
            }
            else
            {
                _cursor.Row = (_cursor.Row + 1) % _screen.Memory.Rows;
            }
        }

        [Command(14, "backlight", 1)]
        [Checks("the level")]
        private void SetBacklight(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, Percent))
            {
                _common.UseBrightness(data[at], Percent);
            }
        }

        [Command(15, "contrast", 1)]
        [Checks("the level")]
        private void SetContrast(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, Percent))
            {
                _common.UseContrast(data[at], LowestUsualContrast, HighestUsualContrast, Percent);
            }
        }

        [Command(27, "arrow", 2)]
        [Checks("the byte after the escape", "the letter")]
        private void Arrow(byte[] data, int at)
        {
            int key = data[at + 1];
            if (_terminal.Accepts(data[at], '[', '[') && _terminal.Accepts(key, 'A', 'D'))
            {
                _cursor.Row = Step(_cursor.Row, key == 'A', key == 'B', _screen.Memory.Rows);
                _cursor.Column = Step(_cursor.Column, key == 'D', key == 'C', _screen.Memory.Columns);
            }
        }

        private static int Step(int place, bool goesBack, bool goesOn, int places)
        {
            place += goesOn ? 1 : goesBack && place > 0 ? -1 : 0;
            return place < places ? place : places - 1;
        }

        /// <summary>Register 0 takes an instruction and 1 data. Those of register 2 only set up the original's controller.</summary>
        [Command(30, "controller", 2)]
        [Checks("the target")]
        private void WriteToController(byte[] data, int at)
        {
            int value = data[at + 1];
            if (!_terminal.Accepts(data[at], 0, 2) || data[at] == 2)
            {
                return;
            }

            if (data[at] == 1 && _controller.IsWritingGlyphs)
            {
                _controller.Write(data, at + 1, 1);
            }
            else if (data[at] == 1)
            {
                // Here 128 to 135 are the ROM's raised digits, not the glyphs. The first serves as a degree sign.
                int digit = value - FirstGlyphCode;
                _character[0] = (byte)(digit == 0 ? CrystalfontzRom.OtherDegree : digit is > 0 and < TextFrame.GlyphSlots ? '0' + digit : value);
                _common.Write(_character, 0, 1);
            }
            else if (value < 0x80)
            {
                _controller.Run(value);
            }
            else
            {
                // A 634's controller has four lines of 32 addresses, and a 632's two of 64.
                int addressesPerRow = Is634 ? 0x20 : 0x40;
                _controller.IsWritingGlyphs = false;
                _common.TryMoveTo(value % addressesPerRow, (value - 0x80) / addressesPerRow);
            }
        }

        [Command(31, "show-information", 0)]
        private void ShowInformation() =>
            _common.ShowLine((Is634 ? "634" : "632") + " v2.0 " + _terminal.Links.Baud.ToString() + "bd");

        [Command(RestartCode, "reset", 1)]
        [Checks("the argument")]
        private void Restart(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], RestartCode, RestartCode))
            {
                _common.Restart(this);
            }
        }

        partial void AddCommands(CommandTable table);
    }
}
