using System.Device.Gpio;
using NanoBackpack.Inputs;
using NanoBackpack.Pwm;

namespace NanoBackpack.Protocols.Mpth
{
    /// <summary>The MPTH's four-bit port, with PWM on bit 0. A bit without a pin acts as an unconnected one.</summary>
    internal sealed class GpioPort
    {
        public const int AllBits = 0x0F;
        public const int PwmBit = 0x01;

        private readonly InputPin[] _pins;
        private readonly PwmOutput _pwm;
        private int _levels;
        private int _duty;
        private bool _isPwmOn;

        /// <summary>A bit for each pin that is an input, with its pull-up on.</summary>
        public int Inputs = AllBits;

        public GpioPort(Services services)
        {
            int[] pins = MpthWiring.Of(services.Board).GpioPins;
            _pins = new InputPin[pins.Length];
            for (int bit = 0; bit < pins.Length; bit++)
            {
                _pins[bit] = InputPin.Open(services.Gpio, pins[bit]);
            }

            _pwm = services.Pwm.Switchable;
        }

        public void SetInputs(int inputs)
        {
            int changed = inputs ^ Inputs;
            Inputs = inputs;
            for (int bit = 0; bit < _pins.Length; bit++)
            {
                if ((changed & (1 << bit)) == 0)
                {
                    continue;
                }

                if ((inputs & (1 << bit)) != 0)
                {
                    _pins[bit].Pin.SetPinMode(PinMode.InputPullUp);
                }
                else if (bit == 0)
                {
                    // As an output, bit 0 always belongs to the PWM channel: a steady level is a duty of 0 or 1.
                    _pwm.Connect();
                }
                else
                {
                    _pins[bit].Pin.SetPinMode(PinMode.Output);
                    WriteLevel(bit);
                }
            }
        }

        public void SetLevels(int levels)
        {
            int changed = (levels ^ _levels) & ~Inputs;
            _levels = levels;
            UpdatePwm();
            for (int bit = 1; bit < _pins.Length; bit++)
            {
                if ((changed & (1 << bit)) != 0)
                {
                    WriteLevel(bit);
                }
            }
        }

        public void EnablePwm(bool isOn)
        {
            _isPwmOn = isOn;
            UpdatePwm();
        }

        public void SetDuty(int duty)
        {
            _duty = duty;
            UpdatePwm();
        }

        /// <summary>The inputs as they are now, and the outputs as they were set.</summary>
        public int Read()
        {
            int value = _levels | Inputs;
            for (int bit = 0; bit < _pins.Length; bit++)
            {
                if ((Inputs & (1 << bit)) != 0 && _pins[bit].IsLow)
                {
                    value &= ~(1 << bit);
                }
            }

            return value;
        }

        private void WriteLevel(int bit) => _pins[bit].Pin.Write((_levels & (1 << bit)) != 0);

        private void UpdatePwm() => _pwm?.SetLevel(_isPwmOn ? _duty : (_levels & PwmBit) * PwmOutput.FullLevel);
    }
}
