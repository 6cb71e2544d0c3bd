namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that ask about the adapter itself, and work its pin and analogue inputs.</summary>
    internal sealed class SystemCommands
    {
        /// <summary>The original firmware whose protocol this is.</summary>
        public const string VersionText = "0.08";

        private readonly Session _session;
        private readonly Sensors _sensors;

        public SystemCommands(Session session, Sensors sensors)
        {
            _session = session;
            _sensors = sensors;
        }

        private enum PinUse
        {
            Input = 1,
            Read,
            Low,
            High,
            InterruptLow,
            InterruptHigh,
        }

        public static void DoNothing(byte[] data, int at)
        {
        }

        public void Sync(byte[] data, int at) => _session.Reply(data[at - 1]);

        public void Version(byte[] data, int at)
        {
            for (int i = 0; i < VersionText.Length; i++)
            {
                _session.Reply(VersionText[i]);
            }
        }

        public void Status(byte[] data, int at)
        {
            _session.Reply(_sensors.Status);
            _sensors.ClearStatus(_sensors.Status);
        }

        public void Features(byte[] data, int at) => _session.Reply(_sensors.Available);

        public void Adc(byte[] data, int at) => _session.ReplyWord(_sensors.Analogue.Read(data[at]));

        public void Pin(byte[] data, int at)
        {
            SignalPin pin = _sensors.Pin;
            PinUse use = (PinUse)data[at];
            switch (use)
            {
                case PinUse.Input:
                    pin.MakeInput();
                    break;
                case PinUse.Read:
                    _session.Reply(pin.IsHigh ? 1 : 0);
                    break;
                case PinUse.Low or PinUse.High:
                    pin.MakeOutput(use == PinUse.High);
                    break;
                case PinUse.InterruptLow or PinUse.InterruptHigh:
                    pin.MakeInterrupt(use == PinUse.InterruptHigh);
                    _sensors.Signal();
                    break;
                default:
                    _session.Reject();
                    break;
            }
        }
    }
}
