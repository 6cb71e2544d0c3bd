using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Either generation of Matrix Orbital. They differ in a few commands, which are declared for one only.</summary>
    [CommandSet]
    public sealed partial class MatrixOrbitalDialect : PrefixDialect
    {
        // "MOun", read low byte first.
        internal const int ResetKey = 0x6E754F4D;

        private const int ResetDone = 212;

        [Command(72, "home", 0, nameof(CommonCommands.Home))]
        [Command(76, "cursor-back", 0, nameof(CommonCommands.CursorBack))]
        [Command(77, "cursor-forward", 0, nameof(CommonCommands.CursorForward))]
        private readonly CommonCommands _common;

        private readonly Module _module;
        private readonly DisplayCommands _display;
        private readonly LightCommands _light;
        private readonly FlowCommands _text;
        private readonly GlyphCommands _glyphs;
        private readonly OutputCommands _outputs;
        private readonly KeyCommands _keys;
        private readonly BeepCommands _beeps;
        private readonly LinkCommands _links;
        private readonly SecurityCommands _security;
        private readonly BarCommands _bars;
        private readonly DigitCommands _digits;
        private readonly IdentityCommands _identity;
        private readonly AbsentHardware _absent;

        public MatrixOrbitalDialect(Terminal terminal, Generation generation)
        {
            _common = terminal.Common;
            _module = new Module(terminal, generation);
            _display = new DisplayCommands(_module);
            _light = new LightCommands(_module, _display);
            _text = new FlowCommands(_module);
            _glyphs = new GlyphCommands(_module);
            _outputs = new OutputCommands(_module);
            _keys = new KeyCommands(_module);
            _beeps = new BeepCommands(_module);
            _links = new LinkCommands(_module);
            _security = new SecurityCommands(_module, this);
            _identity = new IdentityCommands(_module);
            _absent = new AbsentHardware(_module);
            _bars = new BarCommands(_module, _glyphs);
            _digits = new DigitCommands(_module, _glyphs);

            string name = generation == Generation.Legacy ? Module.LegacyName : Module.CurrentName;
            CommandTable table = new CommandTable(name, terminal.Services.Counters)
            {
                Prefix = Module.Prefix,
                SetCursorCode = Module.SetCursorCode,
                Text = _text.Write,
            };
            AddCommands(table);
            UseTables(table);
            Controls = new ControlCharacters();
            SoleArgumentBelow = OutputCommands.SureNumbersBelow;
        }

        internal bool IsLocked => _security.IsLocked;

        // Code 7 is then a control character too.
        protected override bool IsTextSlow => _module.BellBeep != 0;

        public static IDevice CreateLegacy(IDeviceParts parts) => Create(new Terminal(parts), Generation.Legacy);

        public static IDevice CreateCurrent(IDeviceParts parts) => Create(new Terminal(parts), Generation.Current);

        public override void LoadSettings(long now)
        {
            _glyphs.LoadSettings();
            LoadAllButGlyphs(now);
        }

        public override void Poll(long now)
        {
            _keys.Poll(now);
            _display.Poll(now);
        }

        protected override void Greet()
        {
            if (_module.Memory.IsSet(Saved.HasStartScreen))
            {
                _text.ShowStartScreen();
            }
            else
            {
                _module.Terminal.ShowBuiltInSplash();
            }
        }

        protected override void WritePlain(byte[] text, int start, int count)
        {
            // The parser does not look for the bell.
            if (_module.BellBeep != 0)
            {
                _text.Write(text, start, count);
            }
            else if (!_module.IsDisplayLocked)
            {
                _module.Screen.Cursor.Write(text, start, count);
            }
        }

        private static TextDevice Create(Terminal terminal, Generation generation) =>
            new TextDevice(terminal, new MatrixOrbitalDialect(terminal, generation));

        private void LoadAllButGlyphs(long now)
        {
            DisplayWiring display = _module.Terminal.Services.Board.Display;
            _module.Screen.Resize(display.Columns, display.Rows);
            _display.LoadSettings(now);
            _light.LoadSettings();
            _text.LoadSettings();
            _outputs.LoadSettings();
            _keys.LoadSettings();
            _beeps.LoadSettings();
            _links.LoadSettings();
            _security.LoadSettings();
        }

        // This is not a reboot, which would take seconds and lose what the host sends next.
        [Command(253, "reset", 4)]
        private void Reset(byte[] data, int at)
        {
            Terminal terminal = _module.Terminal;
            if (BitConverter.ToInt32(data, at) != ResetKey)
            {
                Reason.Is("the arguments must spell MOun");
                terminal.Reject();
                return;
            }

            _module.Reply(Module.Prefix);
            _module.Reply(ResetDone);
            if (!_module.IsLinkLocked)
            {
                _links.RestoreLinks();
            }

            if (_module.IsDisplayLocked)
            {
                LoadAllButGlyphs(terminal.Now);
            }
            else
            {
                _module.Restart(this);
            }
        }

        partial void AddCommands(CommandTable table);
    }
}
