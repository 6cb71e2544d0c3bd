using System.Device.Gpio;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// A quadrature encoder with four transitions a step, on the pulse counter. In a positive step, contact A closes first.
    /// </summary>
    internal sealed class RotaryEncoder : HandControl
    {
        private const long Interval = 10 * Time.Millisecond;
        private const int CountsPerStep = 2;
        private const int FilterNanoseconds = 1000;

        // The runtime decodes the edges of B properly, so that bounce cancels out. But it counts both edges of A the same
        // way, and bounce adds up. It counts none of them for a polarity that it does not know (GpioPulseCounter.cpp).
        private const GpioPulsePolarity NoEdgeOfA = (GpioPulsePolarity)3;

        private readonly GpioPulseCounter _counter;

        // This is the count at the last whole step.
        private long _detent;

        public RotaryEncoder(GpioController gpio, ControlWiring wiring)
            : base(gpio, wiring.EncoderSwitch, axes: 1, Interval)
        {
            // Opening the pins turns on their pull-ups, which the counter does not promise to do.
            gpio.OpenPin(wiring.EncoderA, PinMode.InputPullUp);
            gpio.OpenPin(wiring.EncoderB, PinMode.InputPullUp);
            _counter = new GpioPulseCounter(wiring.EncoderA, wiring.EncoderB)
            {
                Polarity = NoEdgeOfA,
                FilterPulses = FilterNanoseconds,
            };
            _counter.Start();
        }

        public override bool CollectMoves()
        {
            // The division rounds towards 0, so a knob that rocks in its detent makes no step.
            int steps = (int)(_counter.Read().Count - _detent) / CountsPerStep;
            if (steps == 0)
            {
                return false;
            }

            _detent += steps * CountsPerStep;
            Move(0, steps);
            return true;
        }
    }
}
