namespace NanoBackpack.Boards
{
    /// <summary>The pins that a text protocol's host controls.</summary>
    public sealed class OutputWiring
    {
        public const string Keys = "[outputs] pins active leds buzzer buzzer_active";
        public const int MaxOutputs = 8;

        /// <summary>The general-purpose outputs, from number 1. Each takes a PWM channel.</summary>
        public int[] Pins = new int[0];

        public bool IsActiveLow;

        /// <summary>How many two-colour LEDs, as on an LK162A-4T, take the first outputs, two each.</summary>
        public int Leds;

        /// <summary>A pin that starts as an input, and needs a PWM channel ready for when its protocol makes it an output.</summary>
        public int SwitchablePwmPin = Board.NoPin;

        public int Buzzer = Board.NoPin;
        public bool IsBuzzerActiveLow;

        private const int MostLeds = 3;
        private const int PinsOfOneLed = 2;

        public void Read(Section section, PinReader pins)
        {
            Pins = pins.List(section, "pins", PinUse.Output, MaxOutputs);
            IsActiveLow = section.IsActiveLow("active");
            Buzzer = pins.Optional(section, "buzzer", PinUse.Output);
            IsBuzzerActiveLow = section.IsActiveLow("buzzer_active");
            Leds = section.Number("leds", 0, MostLeds, 0);
            if (Leds * PinsOfOneLed > Pins.Length)
            {
                section.Refuse("leds", "each LED takes two outputs, and pins lists " + Pins.Length);
            }
        }
    }
}
