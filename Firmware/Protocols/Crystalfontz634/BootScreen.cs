using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz634
{
    /// <summary>The state that a 634 can save and recall, and what it shows at power-up.</summary>
    internal sealed class BootScreen
    {
        // For reading. Change them only through UseFlow.
        public bool Wraps;
        public bool Scrolls;

        /// <summary>The saved screen is up, and must be taken down before the host's first byte is obeyed.</summary>
        public bool IsShowing;

        /// <summary>When the saved screen is taken down if no byte has come.</summary>
        public long EndsAt = Time.Never;

        // These are arguments of the boot-screen command. 0 and 1 show the maker's logo, for which we have our splash.
        private const int ShowBriefly = 2;
        private const int ShowForGood = 4;
        private const int Save = 5;
        private const int Recall = 6;

        private const long BriefTime = 5 * Time.Second;

        // Offsets in the saved section.
        private const int Mode = 0;
        private const int HasState = 1;
        private const int SavedWraps = 2;
        private const int SavedScrolls = 3;
        private const int IsVisible = 4;
        private const int HasUnderline = 5;
        private const int HasBlink = 6;
        private const int CursorColumn = 7;
        private const int CursorRow = 8;
        private const int Glyphs = 9;
        private const int Text = Glyphs + CommonCommands.GlyphSetLength;
        private const int SavedMarquee = Text + SavedScreen.Length;

        private const string SectionName = "crystalfontz-634";

        private readonly Terminal _terminal;
        private readonly TextScreen _screen;
        private readonly CommonCommands _common;
        private readonly Marquee _marquee;
        private readonly SettingsSection _saved;
        private readonly SavedScreen _text;

        public BootScreen(Terminal terminal, CommonCommands common, Marquee marquee)
        {
            _terminal = terminal;
            _screen = terminal.Screen;
            _common = common;
            _marquee = marquee;
            _saved = terminal.Services.Eeprom.Open(SectionName, SavedMarquee + Marquee.StateLength);
            _text = new SavedScreen(terminal, SectionName, Text);
            if (_saved.Bytes[HasState] == 0)
            {
                _text.PresetBlank();
            }
            else
            {
                Marquee.RequireRanges(_saved, SavedMarquee);
            }

            _saved.RequireRange(Mode, 0, ShowForGood, 0);
        }

        public void PowerUp(long now)
        {
            int mode = _saved.Bytes[Mode];
            if (mode < ShowBriefly || _saved.Bytes[HasState] == 0)
            {
                End();
                _terminal.ShowBuiltInSplash();
                return;
            }

            RecallState(now);
            IsShowing = mode != ShowForGood;
            EndsAt = mode == ShowBriefly ? now + BriefTime : Time.Never;
        }

        /// <summary>Takes the saved screen down, leaving the power-up state and a blank screen.</summary>
        public void End()
        {
            IsShowing = false;
            EndsAt = Time.Never;
            _common.ResetScreen(TextFlow.Scroll);
            if (_saved.Bytes[HasState] == 0)
            {
                _common.UseBoardLevels();
            }

            _screen.HasBlink = true;
            UseFlow(true, true);
            _marquee.Reset();
            _terminal.Presenter.Invalidate();
        }

        public void UseFlow(bool wraps, bool scrolls)
        {
            Wraps = wraps;
            Scrolls = scrolls;
            _screen.Cursor.UseFlow(!wraps ? TextFlow.Clip : scrolls ? TextFlow.Scroll : TextFlow.Wrap);
        }

        [Command(9, "boot-screen", 1)]
        [Checks("the mode")]
        public void Control(byte[] data, int at)
        {
            if (data[at] == Save)
            {
                SaveState();
            }
            else if (data[at] == Recall && _saved.Bytes[HasState] != 0)
            {
                RecallState(_terminal.Now);
            }
            else if (_terminal.Accepts(data[at], 0, ShowForGood))
            {
                _saved.Write(Mode, data[at]);
            }
            else
            {
                Reason.Is(data[at] == Recall ? "no state has been saved" : "the mode is {0}, but must be from 0 to {1}", data[at], Recall);
            }
        }

        private void SaveState()
        {
            TextCursor cursor = _screen.Cursor;
            _saved.Write(HasState, 1);
            _saved.Write(SavedWraps, Wraps ? 1 : 0);
            _saved.Write(SavedScrolls, Scrolls ? 1 : 0);
            _saved.Write(IsVisible, _screen.IsVisible ? 1 : 0);
            _saved.Write(HasUnderline, _screen.HasUnderline ? 1 : 0);
            _saved.Write(HasBlink, _screen.HasBlink ? 1 : 0);
            _saved.Write(CursorColumn, cursor.Column);
            _saved.Write(CursorRow, cursor.Row);
            _saved.Write(Glyphs, _screen.Glyphs, 0, CommonCommands.GlyphSetLength);
            _saved.Write(SavedMarquee, _marquee.State, 0, Marquee.StateLength);
            _text.SaveShown();
            _common.SaveContrast();
            _common.SaveBrightness();
        }

        private void RecallState(long now)
        {
            byte[] saved = _saved.Bytes;
            _common.ResetScreen(TextFlow.Clip);
            _text.Load();
            _common.UseCursor(saved[HasUnderline] != 0, saved[HasBlink] != 0);
            _screen.WriteGlyphRows(0, saved, Glyphs, CommonCommands.GlyphSetLength);
            _screen.IsVisible = saved[IsVisible] != 0;

            // With wrap off, the cursor can stand just past a row's end. The screen may also have shrunk since.
            if (saved[CursorColumn] <= _screen.Memory.Columns && saved[CursorRow] < _screen.Memory.Rows)
            {
                _screen.Cursor.Column = saved[CursorColumn];
                _screen.Cursor.Row = saved[CursorRow];
            }

            UseFlow(saved[SavedWraps] != 0, saved[SavedScrolls] != 0);
            _marquee.Load(saved, SavedMarquee, now);
        }
    }
}
