#nullable disable

using NanoBackpack.Simulator.Esp32.Native;

namespace System.Device.Pwm
{
    /// <summary>One output of the PWM peripheral.</summary>
    public sealed class PwmChannel : IDisposable
    {
        private readonly INativePwm _native;
        private int _frequency;
        private double _dutyCycle;

        private PwmChannel(int output, int frequency, double dutyCycle)
        {
            _native = Ambient.Chip.OpenPwm(output, frequency);
            _frequency = frequency;
            DutyCycle = dutyCycle;
        }

        public double DutyCycle
        {
            get => _dutyCycle;
            set
            {
                _native.SetDutyCycle(value);
                _dutyCycle = value;
            }
        }

        public int Frequency
        {
            get => _frequency;
            set
            {
                _native.SetFrequency(value);
                _frequency = value;
            }
        }

        /// <summary>Returns null if no PWM output has been assigned to the pin.</summary>
        public static PwmChannel CreateFromPin(int pin, int frequency = 400, double dutyCyclePercentage = 0.5)
        {
            int output = Ambient.Chip.FindPwmOutput(pin);
            return output < 0 ? null : new PwmChannel(output, frequency, dutyCyclePercentage);
        }

        public void Start() => _native.StartOutput();

        public void Stop() => _native.StopOutput();

        public void Dispose() => _native.Close();
    }
}
