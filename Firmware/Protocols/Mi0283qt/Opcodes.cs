using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>Holds every group of the protocol's commands, and makes their table (docs/protocols/mi0283qt.md).</summary>
    [CommandSet]
    internal sealed partial class Opcodes
    {
        public readonly CommandTable Table;

        private readonly SystemCommands _system;
        private readonly ControlCommand _control;
        private readonly PanelCommands _panel;
        private readonly ShapeCommands _shapes;
        private readonly StringCommands _strings;
        private readonly ImageCommand _image;

        [Command(0x02, "test", 0, nameof(TestMode.Begin))]
        private readonly TestMode _test;

        [Command(0x26, "terminal", 0, nameof(TerminalMode.Begin))]
        private readonly TerminalMode _terminal;

        [Command(0x87, "touch-calibrate", 0, nameof(CalibrationMode.Begin))]
        private readonly CalibrationMode _calibration;

        [Command(0x80, "touch-position", 0, nameof(TouchCommands.Ask))]
        [Command(0x81, "touch-x", 0, nameof(TouchCommands.Ask))]
        [Command(0x82, "touch-y", 0, nameof(TouchCommands.Ask))]
        [Command(0x83, "touch-pressure", 0, nameof(TouchCommands.Ask))]
        [Command(0x84, "touch-wait-press", 0, nameof(TouchCommands.Ask))]
        [Command(0x85, "touch-wait-release", 0, nameof(TouchCommands.Ask))]
        [Command(0x86, "touch-wait-move", 0, nameof(TouchCommands.Ask))]
        private readonly TouchCommands _touch;

        [Command(0x90, "encoder-position", 0, nameof(HandControlCommands.Ask))]
        [Command(0x91, "encoder-switch", 0, nameof(HandControlCommands.Ask))]
        [Command(0x92, "encoder-wait-press", 0, nameof(HandControlCommands.Ask))]
        [Command(0x93, "encoder-wait-release", 0, nameof(HandControlCommands.Ask))]
        private readonly HandControlCommands _encoder;

        [Command(0xA0, "nav-position", 0, nameof(HandControlCommands.Ask))]
        [Command(0xA1, "nav-switch", 0, nameof(HandControlCommands.Ask))]
        [Command(0xA2, "nav-wait-press", 0, nameof(HandControlCommands.Ask))]
        [Command(0xA3, "nav-wait-release", 0, nameof(HandControlCommands.Ask))]
        private readonly HandControlCommands _navigation;

        public Opcodes(Session session, Screen screen, Sensors sensors, ControlCommand control)
        {
            Painter painter = screen.Painter;
            _system = new SystemCommands(session, sensors);
            _control = control;
            _panel = new PanelCommands(session, screen);
            _shapes = new ShapeCommands(session, painter);
            _strings = new StringCommands(session, painter);
            _image = new ImageCommand(session, painter);
            _touch = new TouchCommands(session, sensors, screen);
            _test = new TestMode(session, screen, sensors, _touch);
            _terminal = new TerminalMode(session, painter);
            _calibration = new CalibrationMode(session, screen, sensors);
            _encoder = new HandControlCommands(session, sensors, sensors.Encoder, Feature.Encoder);
            _navigation = new HandControlCommands(session, sensors, sensors.Navigation, Feature.Navigation);
            Table = new CommandTable("mi0283qt", session.Services.Counters);
            AddCommands(Table);
        }

        partial void AddCommands(CommandTable table);
    }
}
