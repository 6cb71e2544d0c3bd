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

        public void Reset(byte[] data, int at) => _screen.Reset();

        public void Power(byte[] data, int at) => _screen.SetPower(data[at] != 0);

        public void RawCommand(byte[] data, int at) => SendRaw(data[at], true);

        public void RawData(byte[] data, int at) => SendRaw(data[at], false);

        public void Select(byte[] data, int at) => _screen.Display.IsSelected = true;

        public void Deselect(byte[] data, int at) => _screen.Display.IsSelected = false;

        // In tens of degrees or in degrees, of which 14 is the low byte of 270.
        public void Orientation(byte[] data, int at) =>
            _screen.Turn(data[at] switch { 9 or 90 => 1, 18 or 180 => 2, 27 or 14 => 3, _ => 0 });

        public void Width(byte[] data, int at) => _session.ReplyWord(_screen.Painter.Canvas.Width);

        public void Height(byte[] data, int at) => _session.ReplyWord(_screen.Painter.Canvas.Height);

        public void Invert(byte[] data, int at) => _screen.Display.SetInverted(data[at] != 0);

        public void Foreground(byte[] data, int at) => _session.Foreground = _session.Word(data, at);

        public void Background(byte[] data, int at) => _session.Background = _session.Word(data, at);

        private void SendRaw(byte value, bool isCommand)
        {
            if (!_screen.Display.SendRaw(value, isCommand))
            {
                _session.Reject();
            }
        }
    }
}
