using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Crystalfontz
{
    /// <summary>The packets about the module itself: ping, version, user area, baud rate, and its boot state.</summary>
    internal sealed class PacketSystem
    {
        public const int SlowBaud = 19200;
        public const int FastBaud = 115200;

        private const int LongestPing = 16;
        private const int UserAreaLength = 16;

        // The three bytes of command 5, read as a number.
        private const int RestartModule = 0x081263;
        private const int ResetHost = 0x0C1C61;
        private const int SwitchHostOff = 0x030B5F;

        // Offsets in the saved section.
        private const int IsFormatted = 0;
        private const int HasBootState = 1;
        private const int SavedLayout = 2;
        private const int UserArea = 3;
        private const int Glyphs = UserArea + UserAreaLength;
        private const int Text = Glyphs + CommonCommands.GlyphSetLength;
        private const int State = Text + SavedScreen.Length;

        // The values of SavedLayout, which says what the saved contrast and the four bytes before it mean.
        private const int LargeLayout = 0;
        private const int Layout633 = 1;
        private const int Layout533 = 2;

        private const string SectionName = "crystalfontz";

        private readonly PacketModule _module;
        private readonly PacketCodec _packet;
        private readonly Terminal _terminal;
        private readonly PacketScreen _screen;
        private readonly PacketPins _pins;
        private readonly IDialect _dialect;
        private readonly SettingsSection _saved;
        private readonly SavedScreen _text;
        private readonly byte[] _version;

        public PacketSystem(PacketModule module, PacketScreen screen, PacketPins pins, IDialect dialect)
        {
            _module = module;
            _packet = module.Packet;
            _terminal = module.Terminal;
            _screen = screen;
            _pins = pins;
            _dialect = dialect;
            _version = ByteArrays.FromAscii(module.Model switch
            {
                635 => "CFA635:h1.1,v1.6",
                631 => "CFA631:h1.0,b1.0",
                633 => "CFA633:h1.4,k1.9",
                _ => "CFA533:h1.4,u1v2",
            });
            _saved = _terminal.Services.Eeprom.Open(SectionName, State + PacketModule.StateLength);
            _text = new SavedScreen(_terminal, SectionName, Text);
            if (_saved.Bytes[IsFormatted] == 0)
            {
                _saved.Preset(IsFormatted, 1);
                _saved.Preset(UserArea, ByteArrays.Filled(UserAreaLength, byte.MaxValue));
                _text.PresetBlank();
                _saved.Preset(State + PacketModule.PressReports, PacketKeys.AllKeys, PacketKeys.AllKeys);
                _saved.Preset(State + PacketModule.TachometerDelays, 1, 1, 1, 1);
            }

            for (int pin = 0; pin < PacketModule.MostPins; pin++)
            {
                _saved.RequireRange(State + PacketModule.PinDuties + pin, 0, PacketModule.Percent, 0);
            }
        }

        private int Layout => _module.Model switch { 533 => Layout533, 633 => Layout633, _ => LargeLayout };

        public void LoadBootState()
        {
            byte[] state = _module.State;
            TextScreen screen = _terminal.Screen;
            _module.Common.ResetScreen(TextFlow.Wrap);
            if (_saved.Bytes[HasBootState] == 0)
            {
                _module.Common.UseBoardLevels();
            }

            _text.Load();
            screen.WriteGlyphRows(0, _saved.Bytes, Glyphs, CommonCommands.GlyphSetLength);
            Array.Copy(_saved.Bytes, State, state, 0, state.Length);

            // Reports of fans and sensors are not part of the boot state, and the board file may have changed the light.
            Array.Clear(state, PacketModule.FanReports, PacketModule.PressReports);
            state[PacketModule.Backlight] = (byte)(((screen.Brightness * PacketModule.Percent) + CommonCommands.FullLevel - 1) / CommonCommands.FullLevel);
            if (_saved.Bytes[HasBootState] == 0 || _saved.Bytes[SavedLayout] != Layout)
            {
                UseModelDefaults(state);
            }

            _screen.UseState();
            _pins.UseState();
            if (_saved.Bytes[HasBootState] == 0)
            {
                _terminal.ShowBuiltInSplash();
            }
        }

        [Command(4, "save-boot-state", 0)]
        public void SaveBootState()
        {
            if (!_packet.Has(0))
            {
                return;
            }

            TextScreen screen = _terminal.Screen;
            _module.State[PacketModule.CursorColumn] = (byte)screen.Cursor.Column;
            _module.State[PacketModule.CursorRow] = (byte)screen.Cursor.Row;
            _saved.Write(HasBootState, 1);
            _saved.Write(SavedLayout, Layout);
            _saved.Write(State, _module.State, 0, PacketModule.StateLength);
            _saved.Write(Glyphs, screen.Glyphs, 0, CommonCommands.GlyphSetLength);
            _text.SaveShown();
            _module.Common.SaveContrast();
            _module.Common.SaveBrightness();
            _terminal.Links.SaveBaud();
        }

        [Command(0, "ping", 0)]
        [Checks("the data's length")]
        public void Ping(byte[] data, int at)
        {
            if (_packet.Accepts(data[at], 0, LongestPing))
            {
                _packet.Add(data, at + 1, data[at]);
            }
        }

        [Command(1, "read-version", 0)]
        public void ReadVersion() => ReplyWith(_version, 0, _version.Length);

        [Command(3, "read-user-area", 0)]
        public void ReadUserArea() => ReplyWith(_saved.Bytes, UserArea, UserAreaLength);

        [Command(30, "read-status", 0)]
        public void ReadStatus() => ReplyWith(_module.State, 0, PacketModule.StatusLength);

        [Command(2, "write-user-area", 16)]
        public void WriteUserArea(byte[] data, int at)
        {
            if (_packet.Has(UserAreaLength))
            {
                _saved.Write(UserArea, data, at + 1, UserAreaLength);
            }
        }

        /// <summary>The reply still leaves at the old rate.</summary>
        [Command(33, "baud", 1)]
        [Checks("the rate's code")]
        public void SetBaud(byte[] data, int at)
        {
            if (_packet.Has(1) && _packet.Accepts(data[at + 1], 0, 1))
            {
                _terminal.Links.Baud = data[at + 1] == 0 ? SlowBaud : FastBaud;
            }
        }

        /// <summary>No wire leads to the host's power or reset, so those two requests are only acknowledged.</summary>
        [Command(5, "reset", 3)]
        public void Restart(byte[] data, int at)
        {
            if (!_packet.Has(3))
            {
                return;
            }

            int request = (data[at + 1] << 16) | (data[at + 2] << 8) | data[at + 3];
            if (request is not (ResetHost or SwitchHostOff) && _packet.Accepts(request, RestartModule, RestartModule))
            {
                _module.Common.Restart(_dialect);
            }

            Reason.If(request is not (ResetHost or SwitchHostOff or RestartModule), "the data is none of the three requests");
        }

        private void UseModelDefaults(byte[] state)
        {
            state[PacketModule.Contrast] = (byte)(_module.IsSmall ? PacketScreen.BestSmallContrast : PacketScreen.BestLargeContrast);
            if (_module.Model == 533)
            {
                Array.Clear(state, PacketModule.TachometerDelays, PacketModule.Fans);
                state[PacketModule.FineContrast] = PacketScreen.FineSteps * PacketScreen.BestSmallContrast;
                state[PacketModule.KeypadLight] = state[PacketModule.Backlight];
            }
            else if (_saved.Bytes[SavedLayout] == Layout533)
            {
                state[PacketModule.TachometerDelays] = 1;
                ByteArrays.Repeat(state, PacketModule.TachometerDelays, 1, PacketModule.Fans);
            }
        }

        private void ReplyWith(byte[] source, int start, int count)
        {
            if (_packet.Has(0))
            {
                _packet.Add(source, start, count);
            }
        }
    }
}
