using NanoBackpack.Boards;
using NanoBackpack.Pwm;

namespace NanoBackpack.Outputs
{
    /// <summary>The general-purpose outputs, from 0. Those without a pin still keep their state, for hosts to read back.</summary>
    public sealed class OutputPort
    {
        // These arrays are for reading. Change them only through Set.
        public readonly bool[] IsOn = new bool[OutputWiring.MaxOutputs];
        public readonly byte[] Duty = new byte[OutputWiring.MaxOutputs];

        private readonly PwmOutput[] _pins;

        public OutputPort(PwmBank pwm) => _pins = pwm.Outputs;

        public void Set(int output, bool isOn, int duty)
        {
            IsOn[output] = isOn;
            Duty[output] = (byte)duty;
            if (output < _pins.Length)
            {
                _pins[output].SetLevel(isOn ? duty : 0);
            }
        }
    }
}
