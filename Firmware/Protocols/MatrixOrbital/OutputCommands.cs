using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Outputs;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Pwm;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The outputs, numbered from 1, and the LEDs that are made of pairs of them.</summary>
    internal sealed class OutputCommands
    {
        /// <summary>A byte below this is an output's number, without <see cref="MeasureNumber"/> being asked.</summary>
        public const int SureNumbersBelow = OutputWiring.MaxOutputs + 1;

        private const int FullDuty = PwmOutput.FullLevel;
        private const int Usb2LcdOutputs = 5;
        private const int Leds = 3;
        private const int Green = 1;
        private const int Red = 2;

        private readonly Terminal _terminal;
        private readonly ModuleMemory _memory;
        private readonly OutputPort _port;
        private readonly bool[] _isOn;
        private readonly int _count;

        // A USB2LCD+ keeps a duty apart from on and off. On a fan controller each command sets the level outright.
        private readonly bool _keepsDuty;

        public OutputCommands(Module module)
        {
            _terminal = module.Terminal;
            _memory = module.Memory;
            _port = _terminal.Outputs;
            _isOn = _port.IsOn;
            _keepsDuty = module.Generation == Generation.Usb2Lcd;
            _count = _keepsDuty ? Usb2LcdOutputs : OutputWiring.MaxOutputs;
            if (_memory.IsNew)
            {
                _memory.Preset(Saved.OutputDuty, ByteArrays.Filled(OutputWiring.MaxOutputs, FullDuty));
            }
        }

        public void LoadSettings()
        {
            for (int output = 0; output < _count; output++)
            {
                _port.Set(output, _memory.IsSet(Saved.OutputIsOn + output), _memory.Read(Saved.OutputDuty + output));
            }
        }

        /// <summary>Rejects the command unless the module has an output of this number.</summary>
        [Checks("the output")]
        public bool Has(int number) => _terminal.Accepts(number, 1, _count);

        [Command(192, "output-duty", 2, Only = Module.LegacyName)]
        public void SetDuty(byte[] data, int at)
        {
            if (Has(data[at]))
            {
                int output = data[at] - 1;
                _port.Set(output, !_keepsDuty || _isOn[output], data[at + 1]);
            }
        }

        [Command(195, "save-output-state", 2, Only = Module.CurrentName)]
        [Checks("the state")]
        public void SaveState(byte[] data, int at)
        {
            // A USB2LCD+ takes any value but 0 as on.
            if (Has(data[at]) && (_keepsDuty || _terminal.Accepts(data[at + 1], 0, 1)))
            {
                SaveState(data[at] - 1, data[at + 1] != 0);
            }
        }

        [Command(195, "save-output-duty", 2, Only = Module.LegacyName)]
        public void SaveDuty(byte[] data, int at)
        {
            if (Has(data[at]) && _memory.MaySave())
            {
                int output = data[at] - 1;
                bool isOn = data[at + 1] != 0;
                if (!_keepsDuty)
                {
                    _memory.Save(Saved.OutputIsOn + output, isOn ? 1 : 0);
                }

                _memory.Save(Saved.OutputDuty + output, _keepsDuty || isOn ? data[at + 1] : FullDuty);
            }
        }

        /// <summary>An LED's green half is lit while its odd output is off, and its red half while the even one is.</summary>
        [Command(90, "led", 2)]
        [Checks("the LED", "the colour")]
        public void SetLed(byte[] data, int at)
        {
            if (_terminal.Accepts(data[at], 0, Leds - 1) && _terminal.Accepts(data[at + 1], 0, Green | Red))
            {
                SetLedHalf(2 * data[at], (data[at + 1] & Green) != 0);
                SetLedHalf((2 * data[at]) + 1, (data[at + 1] & Red) != 0);
            }
        }

        /// <summary>
        /// Hosts of one-output modules send no number. What follows then is a command, text or a control character, and
        /// none of those is a plausible number. 8 is backspace too, but LCD Smartie and lcd4linux count outputs up to it.
        /// </summary>
        public static int MeasureNumber(byte[] data, int at, int available) =>
            available == 0
            || data[at] < SureNumbersBelow
            || (data[at] < ' ' && !ControlCharacters.Includes(data[at])) ? 1 : 0;

        // LCDd switches every output off eight times a second, so this makes no call unless something changes.
        [Command(86, "output-off", 0, Measure = nameof(MeasureNumber), WithoutArguments = nameof(SwitchFirstOff))]
        public void SwitchOff(byte[] data, int at)
        {
            // Number 0 becomes 255, so one comparison checks both ends of the range.
            int output = (byte)(data[at] - 1);
            if (output >= _count)
            {
                Reason.IfOutside("the output", data[at], 1, _count);
                _terminal.Reject();
            }
            else if (_isOn[output])
            {
                _port.Set(output, false, _port.Duty[output]);
            }
        }

        public void SwitchFirstOff() => _port.Set(0, false, _port.Duty[0]);

        [Command(87, "output-on", 0, Measure = nameof(MeasureNumber), WithoutArguments = nameof(SwitchFirstOn))]
        public void SwitchOn(byte[] data, int at)
        {
            if (Has(data[at]))
            {
                TurnOn(data[at] - 1);
            }
        }

        public void SwitchFirstOn() => TurnOn(0);

        private void TurnOn(int output) => _port.Set(output, true, _keepsDuty ? _port.Duty[output] : FullDuty);

        private void SetLedHalf(int output, bool isLit)
        {
            _port.Set(output, !isLit, FullDuty);
            if (_memory.IsRemembering)
            {
                SaveState(output, !isLit);
            }
        }

        private void SaveState(int output, bool isOn)
        {
            if (_memory.MaySave())
            {
                _memory.Save(Saved.OutputIsOn + output, isOn ? 1 : 0);
                if (!_keepsDuty)
                {
                    _memory.Save(Saved.OutputDuty + output, FullDuty);
                }
            }
        }
    }
}
