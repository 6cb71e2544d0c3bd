using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that ask about the adapter itself, and work its pin and analogue inputs.</summary>
    [IgnoredCommand(0x00, "nop", 0)]
    [IgnoredCommand(0xFF, "nop", 0)]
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

        [Command(0xFA, "sync", 0)]
        public void Sync(byte[] data, int at) => _session.Reply(data[at - 1]);

        [Command(0x01, "version", 0)]
        public void Version()
        {
            for (int i = 0; i < VersionText.Length; i++)
            {
                _session.Reply(VersionText[i]);
            }
        }

        [Command(0x03, "status", 0)]
        public void Status()
        {
            _session.Reply(_sensors.Status);
            _sensors.ClearStatus(_sensors.Status);
        }

        [Command(0x04, "features", 0)]
        public void Features() => _session.Reply(_sensors.Available);

        [Command(0x07, "adc", 1)]
        public void Adc(byte[] data, int at) => _session.ReplyWord(_sensors.Analogue.Read(data[at]));

        [Command(0x06, "pin", 1)]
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
                    Reason.IfOutside("the pin's use", (int)use, (int)PinUse.Input, (int)PinUse.InterruptHigh);
                    _session.Reject();
                    break;
            }
        }
    }
}
