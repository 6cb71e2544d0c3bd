using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>How a Matrix Orbital's text flows: control characters, position, wrap, scroll and the start-up screen.</summary>
    internal sealed class FlowCommands
    {
        private readonly Module _module;
        private readonly ModuleMemory _memory;
        private readonly DisplayMemory _display;
        private readonly TextCursor _cursor;
        private readonly SavedScreen _startScreen;
        private readonly object _boxedBell = ControlCharacters.Bell;
        private bool _wraps;
        private bool _scrolls;

        public FlowCommands(Module module)
        {
            _module = module;
            _memory = module.Memory;
            _display = module.Screen.Memory;
            _cursor = module.Screen.Cursor;
            _startScreen = new SavedScreen(module.Terminal, ModuleMemory.SectionName, Saved.StartScreen);
            if (_memory.IsNew)
            {
                _memory.Preset(Saved.Wraps, 1);
                _startScreen.PresetBlank();
            }

            if (_memory.IsNewToGeneration)
            {
                _memory.Preset(Saved.Scrolls, (byte)(module.Generation == Generation.Current ? 1 : 0));
            }
        }

        public void LoadSettings()
        {
            _wraps = _memory.IsSet(Saved.Wraps);
            _scrolls = _memory.IsSet(Saved.Scrolls);
            UpdateFlow();
        }

        public void ShowStartScreen() => _startScreen.Load();

        public void Write(byte[] text, int start, int count)
        {
            if (_module.IsDisplayLocked)
            {
                return;
            }

            if (count > PrefixDialect.Stride)
            {
                _cursor.Write(text, start, count);
                return;
            }

            int end = start + count;
            do
            {
                int code = text[start++];
                if (code == ControlCharacters.CarriageReturn)
                {
                    _cursor.Column = 0;
                }
                else if (code == ControlCharacters.LineFeed)
                {
                    _cursor.NewLine();
                }
                else if (code > ControlCharacters.CarriageReturn && _module.BellBeep == 0)
                {
                    int first = start - 1;
                    start = ControlCharacters.Find(text, start, end);
                    _cursor.Write(text, first, start - first);
                }
                else if (code > ControlCharacters.CarriageReturn || !TryObey(code))
                {
                    start = WriteUpToControl(text, start - 1, end);
                }
            }
            while (start < end);
        }

        [Command(Module.SetCursorCode, "set-cursor", 2)]
        public void SetCursor(byte[] data, int at)
        {
            int column = data[at] - 1;
            int row = data[at + 1] - 1;
            if ((column | row) >= 0 && column < _display.Columns && row < _display.Rows)
            {
                _cursor.Column = column;
                _cursor.Row = row;
            }
            else
            {
                Reason.IfOutside("the row", data[at + 1], 1, _display.Rows);
                Reason.IfOutside("the column", data[at], 1, _display.Columns);
                _module.Terminal.Reject();
            }
        }

        [Command(67, "wrap-on", 0)]
        public void WrapOn() => Switch(Saved.Wraps, _wraps = true);

        [Command(68, "wrap-off", 0)]
        public void WrapOff() => Switch(Saved.Wraps, _wraps = false);

        [Command(81, "scroll-on", 0)]
        public void ScrollOn() => Switch(Saved.Scrolls, _scrolls = true);

        [Command(82, "scroll-off", 0)]
        public void ScrollOff() => Switch(Saved.Scrolls, _scrolls = false);

        /// <summary>The start-up screen has a byte for each cell of the board file's size.</summary>
        public int MeasureScreen() => _display.Columns * _startScreen.RowsSent;

        [Command(64, "save-start-screen", 0, Measure = nameof(MeasureScreen))]
        public void SaveStartScreen(byte[] data, int at)
        {
            if (_memory.MaySave())
            {
                _memory.Save(Saved.HasStartScreen, 1);
                _startScreen.SaveSent(data, at);
            }
        }

        private void Switch(int setting, bool isOn)
        {
            _memory.Remember(setting, isOn);
            UpdateFlow();
        }

        private void UpdateFlow()
        {
            TextFlow unwrapped = _module.Generation == Generation.Current ? TextFlow.AddressOrder : TextFlow.Clip;
            _cursor.UseFlow(!_wraps ? unwrapped : _scrolls ? TextFlow.Scroll : TextFlow.Wrap);
        }

        // Returns where it stopped. The first code is known to be text.
        private int WriteUpToControl(byte[] text, int start, int end)
        {
            // Both tabs are text, but the search stops at each, and writing them one by one is slow.
            int at = start + 1;
            while (at < end && text[at] is ControlCharacters.Tab or ControlCharacters.VerticalTab)
            {
                at++;
            }

            at = ControlCharacters.Find(text, at, end);

            // The bell has a search of its own, because its code is a glyph's unless a beep has been set for it.
            int bellAt = _module.BellBeep == 0 ? -1 : Array.IndexOf(text, _boxedBell, start, at - start);
            at = bellAt < 0 ? at : bellAt;
            _cursor.Write(text, start, at - start);
            return at;
        }

        // Returns false for a code that is text.
        private bool TryObey(int code)
        {
            switch (code)
            {
                case ControlCharacters.Bell when _module.BellBeep != 0:
                    _module.Sound(_module.BellBeep);
                    return true;
                case ControlCharacters.FormFeed:
                    _module.Screen.Clear();
                    return true;
                case ControlCharacters.Backspace when _cursor.Row > 0 || _cursor.Column > 0:
                    _module.Terminal.Common.Backspace();
                    return true;
                default:
                    return code == ControlCharacters.Backspace;
            }
        }
    }
}
