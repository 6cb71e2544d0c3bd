using NanoBackpack.Core;
using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The command whose first argument names a setting: the links, byte order and features, and saving them.</summary>
    internal sealed class ControlCommand
    {
        private const int SlowestBaud = 9600;
        private const int FastestBaud = 1_000_000;
        private const int HighestAddress = 0x7F;
        private const int SameInterface = 0xFF;

        private readonly Session _session;
        private readonly IHostLinks _links;
        private readonly Sensors _sensors;
        private readonly SavedSettings _saved;

        public ControlCommand(Session session, Sensors sensors, SavedSettings saved)
        {
            _session = session;
            _links = session.Links;
            _sensors = sensors;
            _saved = saved;
        }

        private enum Setting
        {
            Save = 1,
            Interface,
            Baud,
            Address,
            ByteOrder,
            SystemClock,
            Features,
        }

        public static int Measure(byte[] data, int at, int available) => available == 0 ? 1 : (Setting)data[at] switch
        {
            Setting.Baud => 1 + sizeof(int),
            >= Setting.Interface and <= Setting.Features => 2,
            _ => 1,
        };

        [Command(0x05, "control", 1, Measure = nameof(Measure))]
        public void Run(byte[] data, int at)
        {
            switch ((Setting)data[at++])
            {
                case Setting.Save:
                    _saved.Save();
                    break;
                case Setting.Interface:
                    SetInterface(data[at]);
                    break;
                case Setting.Baud when _session.DoubleWord(data, at) is >= SlowestBaud and <= FastestBaud and int baud
                    && _links.Allows(baud):
                    _links.Baud = baud;
                    break;
                case Setting.Address when data[at] is > 0 and <= HighestAddress:
                    _links.I2cAddress = data[at];
                    break;
                case Setting.Baud:
                    Reason.Is("the serial link cannot run at {0} baud", _session.DoubleWord(data, at));
                    Reason.IfOutside("the rate", _session.DoubleWord(data, at), SlowestBaud, FastestBaud);
                    _session.Reject();
                    break;
                case Setting.Address:
                    Reason.IfOutside("the address", data[at], 1, HighestAddress);
                    _session.Reject();
                    break;
                case Setting.ByteOrder:
                    _session.HighByte = data[at] == 0 ? 0 : 1;
                    break;
                case Setting.SystemClock:
                    // The runtime sets the ESP32's clock, so this is ignored.
                    break;
                case Setting.Features:
                    _sensors.Enable(data[at]);
                    break;
                default:
                    Reason.Is("control has no setting {0}", data[at - 1]);
                    _session.Services.Counters.Unknown++;
                    break;
            }
        }

        /// <summary>Listens to one link alone, if the board has it.</summary>
        /// <returns>False, leaving the links as they are, if it has not.</returns>
        public bool TryChoose(HostInterface wanted)
        {
            HostLink link = _links.Find((LinkKind)wanted);
            _links.Only = link ?? _links.Only;
            return link != null;
        }

        private void SetInterface(int code)
        {
            if (code == SameInterface)
            {
                return;
            }

            // The original takes every code but these two as I2C.
            HostInterface wanted = (HostInterface)code is HostInterface.Uart or HostInterface.Spi ? (HostInterface)code : HostInterface.I2c;
            HostLink sender = _session.Sender;
            if (!TryChoose(wanted))
            {
                Reason.Is("this board has no link of interface {0}", code);
                _session.Reject();
            }
            else if (_links.Only != sender)
            {
                sender.Start = sender.End;
            }
        }
    }
}
