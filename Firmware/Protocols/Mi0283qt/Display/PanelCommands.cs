using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands for the panel's light, power, orientation and controller, and the stored colours.</summary>
    internal sealed class PanelCommands
    {
        private const int ReadLevel = 255;

        private readonly Session _session;
        private readonly Screen _screen;

        public PanelCommands(Session session, Screen screen)
        {
            _session = session;
            _screen = screen;
        }

        [Command(0x10, "backlight", 1)]
        public void Backlight(byte[] data, int at)
        {
            if (data[at] == ReadLevel)
            {
                _session.Reply(_screen.Backlight.Level);
            }
            else
            {
                _screen.Backlight.Set(data[at]);
            }
        }

        [Command(0x11, "panel-reset", 0)]
        public void Reset() => _screen.Reset();

        [Command(0x12, "panel-power", 1)]
        public void Power(byte[] data, int at) => _screen.SetPower(data[at] != 0);

        [Command(0x13, "raw-command", 1)]
        public void RawCommand(byte[] data, int at) => SendRaw(data[at], true);

        [Command(0x14, "raw-data", 1)]
        public void RawData(byte[] data, int at) => SendRaw(data[at], false);

        [Command(0x15, "select", 0)]
        public void Select() => _screen.Display.IsSelected = true;

        [Command(0x16, "deselect", 0)]
        public void Deselect() => _screen.Display.IsSelected = false;

        // The angle is in degrees or in tens of degrees. 14 is the low byte of 270.
        [Command(0x20, "orientation", 1)]
        public void Orientation(byte[] data, int at) =>
            _screen.Turn(data[at] switch { 9 or 90 => 1, 18 or 180 => 2, 27 or 14 => 3, _ => 0 });

        [Command(0x21, "width", 0)]
        public void Width() => _session.ReplyWord(_screen.Painter.Canvas.Width);

        [Command(0x22, "height", 0)]
        public void Height() => _session.ReplyWord(_screen.Painter.Canvas.Height);

        [Command(0x23, "invert", 1)]
        public void Invert(byte[] data, int at) => _screen.Display.SetInverted(data[at] != 0);

        [Command(0x24, "foreground", 2)]
        public void Foreground(byte[] data, int at) => _session.Foreground = _session.Word(data, at);

        [Command(0x25, "background", 2)]
        public void Background(byte[] data, int at) => _session.Background = _session.Word(data, at);

        private void SendRaw(byte value, bool isCommand)
        {
            if (!_screen.Display.SendRaw(value, isCommand))
            {
                Reason.Is(isCommand
                    ? "the controller does not take command {0}, or its window is not valid"
                    : "no command is waiting for data, or it does not take {0}", value);
                Reason.If(!_screen.Display.IsSelected, "select must come first");
                _session.Reject();
            }
        }
    }
}
