using NanoBackpack.Boards;
using nanoFramework.Hardware.Esp32;

namespace NanoBackpack.Pwm
{
    /// <summary>Every PWM output of a board, started and off. One that is not wired is null, or not in its list.</summary>
    public sealed class PwmBank
    {
        /// <summary>The MPTH's frequency, which suits lights and other outputs too.</summary>
        public const int StandardHertz = 1190;

        public readonly PwmOutput Buzzer;
        public readonly PwmOutput PanelVoltage;
        public readonly PwmOutput Backlight;
        public readonly PwmOutput[] Outputs;

        /// <summary>See <see cref="OutputWiring.SwitchablePwmPin"/>. It alone is not connected yet.</summary>
        public readonly PwmOutput Switchable;

        // The PWM of a voltage is fast enough that a small RC filter leaves no visible ripple.
        private const int VoltageHertz = 20_000;

        // A pair of channels shares a timer, so an output with a frequency of its own takes both.
        private const int Pair = 2;

        // DeviceFunction keeps a PWM channel's number in its second byte.
        private const int FunctionStep = DeviceFunction.PWM2 - DeviceFunction.PWM1;

        private const int ChannelBits = 8;

        private readonly PwmOutput[] _redGreenBlue;
        private int _next;

        public PwmBank(Board board)
        {
            DisplayWiring display = board.Display;
            OutputWiring outputs = board.Outputs;

            // Once any channel has started, creating another also sets its duty. In the ESP32's second group of eight channels,
            // that throws until one of the group has started. So all channels are created before any is started.
            Buzzer = Make(outputs.Buzzer, outputs.IsBuzzerActiveLow, StandardHertz, Pair);
            PanelVoltage = Make(display.VoltagePin, false, VoltageHertz, Pair);

            // The switchable pin's duty is set before its channel starts, so it must be among the first eight channels.
            Switchable = Make(outputs.SwitchablePwmPin, false, StandardHertz, 1);
            Backlight = Make(display.Backlight, display.IsBacklightActiveLow, StandardHertz, 1);
            _redGreenBlue = new PwmOutput[display.BacklightRgb.Length];
            for (int index = 0; index < _redGreenBlue.Length; index++)
            {
                _redGreenBlue[index] = Make(display.BacklightRgb[index], display.IsBacklightActiveLow, StandardHertz, 1);
            }

            Outputs = new PwmOutput[outputs.Pins.Length];
            for (int index = 0; index < Outputs.Length; index++)
            {
                // On an LK162A-4T each half of an LED is lit while its output is off.
                bool isLed = index < 2 * outputs.Leds;
                Outputs[index] = Make(outputs.Pins[index], outputs.IsActiveLow != isLed, StandardHertz, 1);
            }

            Connect(new PwmOutput[] { Buzzer, PanelVoltage, Backlight });
            Connect(_redGreenBlue);
            Connect(Outputs);
        }

        public static int ChannelsNeeded(Board board) =>
            (board.Outputs.Buzzer == Board.NoPin ? 0 : Pair) +
            (board.Display.VoltagePin == Board.NoPin ? 0 : Pair) +
            (board.Outputs.SwitchablePwmPin == Board.NoPin ? 0 : 1) +
            (board.Display.Backlight == Board.NoPin ? 0 : 1) +
            board.Display.BacklightRgb.Length +
            board.Outputs.Pins.Length;

        /// <summary>Drives the backlight's three pins, or its one, from a <see cref="Light"/>.</summary>
        public void SetLight(int light)
        {
            Backlight?.SetLevel(Light.Brightest(light));
            for (int index = _redGreenBlue.Length - 1; index >= 0; index--, light >>= ChannelBits)
            {
                _redGreenBlue[index].SetLevel(light & PwmOutput.FullLevel);
            }
        }

        private static void Connect(PwmOutput[] outputs)
        {
            foreach (PwmOutput output in outputs)
            {
                output?.Connect();
            }
        }

        private PwmOutput Make(int pin, bool isActiveLow, int hertz, int channels)
        {
            if (pin == Board.NoPin)
            {
                return null;
            }

            Configuration.SetPinFunction(pin, DeviceFunction.PWM1 + (FunctionStep * _next));
            _next += channels;
            return new PwmOutput(pin, isActiveLow, hertz);
        }
    }
}
