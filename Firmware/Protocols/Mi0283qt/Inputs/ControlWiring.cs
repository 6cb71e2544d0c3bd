using NanoBackpack.Boards;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The MI0283QT-Adapter's own keys: its straps, its other inputs, and its one pin. Switches close to ground.</summary>
    public sealed class ControlWiring
    {
        // These two straps choose the interface. The third is the UART's RX pin.
        public int StrapCs = Board.NoPin;
        public int StrapMosi = Board.NoPin;

        public int EncoderA = Board.NoPin;
        public int EncoderB = Board.NoPin;
        public int EncoderSwitch = Board.NoPin;

        public int NavigationUp = Board.NoPin;
        public int NavigationDown = Board.NoPin;
        public int NavigationLeft = Board.NoPin;
        public int NavigationRight = Board.NoPin;
        public int NavigationSwitch = Board.NoPin;

        public int LightSensor = Board.NoPin;

        /// <summary>The sensor's voltage falls as the light rises.</summary>
        public bool IsLightSensorInverted;

        public int Adc4 = Board.NoPin;
        public int Adc5 = Board.NoPin;
        public int Adc7 = Board.NoPin;

        /// <summary>The pin of the PIN command, which can also signal interrupts.</summary>
        public int Irq = Board.NoPin;

        internal const string Keys =
            "[host] strap_cs strap_mosi [controls] encoder_a encoder_b encoder_switch nav_up nav_down nav_left nav_right " +
            "nav_switch light_sensor light_sensor_invert adc4 adc5 adc7 irq";

        public static ControlWiring Of(Board board) => (ControlWiring)board.FindOptions(typeof(ControlWiring)) ?? new ControlWiring();

        internal static void Read(Sections file, PinReader pins, Board board)
        {
            Section host = file.Named("host");
            Section controls = file.Named("controls");
            ControlWiring wiring = new ControlWiring
            {
                StrapCs = pins.Optional(host, "strap_cs", PinUse.PulledUpInput),
                StrapMosi = pins.Optional(host, "strap_mosi", PinUse.PulledUpInput),
                EncoderA = pins.Optional(controls, "encoder_a", PinUse.PulledUpInput),
                EncoderB = pins.Optional(controls, "encoder_b", PinUse.PulledUpInput),
                EncoderSwitch = pins.Optional(controls, "encoder_switch", PinUse.PulledUpInput),
                NavigationUp = pins.Optional(controls, "nav_up", PinUse.PulledUpInput),
                NavigationDown = pins.Optional(controls, "nav_down", PinUse.PulledUpInput),
                NavigationLeft = pins.Optional(controls, "nav_left", PinUse.PulledUpInput),
                NavigationRight = pins.Optional(controls, "nav_right", PinUse.PulledUpInput),
                NavigationSwitch = pins.Optional(controls, "nav_switch", PinUse.PulledUpInput),
                LightSensor = ReadAnalogue(controls, "light_sensor", pins, board),
                IsLightSensorInverted = controls.Flag("light_sensor_invert"),
                Adc4 = ReadAnalogue(controls, "adc4", pins, board),
                Adc5 = ReadAnalogue(controls, "adc5", pins, board),
                Adc7 = ReadAnalogue(controls, "adc7", pins, board),
                Irq = pins.Optional(controls, "irq", PinUse.InputAndOutput),
            };
            controls.RequireBoth("encoder_a", wiring.EncoderA != Board.NoPin, "encoder_b", wiring.EncoderB != Board.NoPin);

            // Most boards have none of these keys, and need not keep an object that says so.
            if (!controls.IsEmpty || wiring.StrapCs != Board.NoPin || wiring.StrapMosi != Board.NoPin)
            {
                board.AddOptions(wiring);
            }
        }

        // The runtime starts Wi-Fi at every boot. A read of ADC2 then throws: always on the ESP32, at times on the S3.
        private static int ReadAnalogue(Section section, string key, PinReader pins, Board board)
        {
            int pin = pins.Optional(section, key, PinUse.AnalogueInput);
            if (ChipPins.AdcChannel(board.Chip, pin) < ChipPins.SecondConverter)
            {
                return pin;
            }

            board.ToleratedFault ??= "line " + section.LineOf(key) + ": GPIO" + pin +
                " is on ADC2, which Wi-Fi takes, and the runtime always starts Wi-Fi; give " + key + " one of GPIO" +
                (board.Chip == Chip.Esp32 ? "32 to 39" : "1 to 10");
            return Board.NoPin;
        }
    }
}
