using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The baud rate, the I2C address, flow control and the port for replies.</summary>
    internal sealed class LinkCommands
    {
        // The module's 16 MHz clock, at 8 clocks a bit.
        private const int BitClock = 2000000;

        // These divisors give about 153,800 and 977 baud.
        private const int LowestDivisor = 12;
        private const int HighestDivisor = 2047;

        private const int FlowControlOn = 58;
        private const int AlmostFull = 254;
        private const int AlmostEmpty = 255;

        private readonly Module _module;
        private readonly Terminal _terminal;
        private readonly IHostLinks _links;

        public LinkCommands(Module module)
        {
            _module = module;
            _terminal = module.Terminal;
            _links = _terminal.Links;
        }

        /// <returns>0 for a divisor out of range.</returns>
        public static int BaudOfDivisor(byte[] data, int at)
        {
            int divisor = data[at] | (data[at + 1] << 8);
            return divisor >= LowestDivisor && divisor <= HighestDivisor ? BitClock / (divisor + 1) : 0;
        }

        public void LoadSettings()
        {
            _module.ReplyPort = (ReplyPort)_module.Memory.Read(Saved.ReplyPort);
            UseFlowControl(_module.Memory.IsSet(Saved.HasFlowControl));
        }

        /// <summary>Takes back a baud rate or an address that the settings lock kept from being saved.</summary>
        public void RestoreLinks()
        {
            _terminal.RestoreBaud();
            _links.I2cAddress = _terminal.Services.Eeprom.Common.ReadInt32(CommonSettings.I2cAddress);
        }

        [Command(57, "baud", 1)]
        public void SetBaud(byte[] data, int at) => UseBaud(BaudCodes.RateOf(data[at]));

        [Command(164, "any-baud", 2)]
        public void SetAnyBaud(byte[] data, int at) => UseBaud(BaudOfDivisor(data, at));

        [Command(51, "i2c-address", 1)]
        public void SetI2cAddress(byte[] data, int at)
        {
            if (_module.IsLinkLocked || data[at] % 2 != 0)
            {
                Reason.Is(_module.IsLinkLocked ? "a data lock protects the address" : "the address is {0}, but must be even", data[at]);
                _terminal.Reject();
                return;
            }

            _links.I2cAddress = data[at] >> 1;
            if (_module.Memory.MaySave())
            {
                _links.SaveI2cAddress();
            }
        }

        [Command(160, "reply-port", 1)]
        [Checks("the port")]
        public void SetReplyPort(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, 1))
            {
                _module.ReplyPort = data[at] == 0 ? ReplyPort.I2c : ReplyPort.Serial;
                _module.Memory.Remember(Saved.ReplyPort, (int)_module.ReplyPort);
            }
        }

        /// <summary>The arguments are marks in the original's buffer of 80 bytes. Ours is far larger, and has marks of its own.</summary>
        [Command(FlowControlOn, "flow-control-on", 2)]
        [Command(59, "flow-control-off", 0)]
        public void SwitchFlowControl(byte[] data, int at)
        {
            bool isOn = data[at - 1] == FlowControlOn;
            UseFlowControl(isOn);
            _module.Memory.Remember(Saved.HasFlowControl, isOn);
        }

        private void UseFlowControl(bool isOn) =>
            _links.Serial.UseFlowBytes(isOn ? AlmostFull : HostLink.NoFlowByte, isOn ? AlmostEmpty : HostLink.NoFlowByte);

        private void UseBaud(int baud)
        {
            if (baud == 0 || !_links.Allows(baud) || _module.IsLinkLocked || _terminal.Sender != _links.Serial)
            {
                Reason.Is(baud == 0 ? "the argument stands for no baud rate" : "the serial link cannot run at {0} baud", baud);
                Reason.If(_terminal.Sender != _links.Serial, "only the serial link may change its rate");
                Reason.If(_module.IsLinkLocked, "a data lock protects the baud rate");
                _terminal.Reject();
                return;
            }

            _links.Baud = baud;
            if (_module.Memory.MaySave())
            {
                _links.SaveBaud();
            }
        }
    }
}
