namespace NanoBackpack.Drivers
{
    /// <summary>Which of a PCF8574's pins, P0 to P7, go to which of an HD44780's.</summary>
    public sealed class Pcf8574Wiring
    {
        // These are masks of the port, except for the shift that puts a nibble on D4 to D7.
        internal readonly int RegisterSelect;
        internal readonly int Enable;
        internal readonly int Backlight;
        internal readonly int DataShift;
        internal readonly bool IsBacklightActiveLow;

        /// <summary>D5 to D7 are on the three pins after D4, and R/W is on the pin left over.</summary>
        public Pcf8574Wiring(int registerSelect, int enable, int d4, int backlight, bool isBacklightActiveLow)
        {
            RegisterSelect = 1 << registerSelect;
            Enable = 1 << enable;
            DataShift = d4;
            Backlight = 1 << backlight;
            IsBacklightActiveLow = isBacklightActiveLow;
        }

        /// <summary>The commonest wiring, which DFRobot and SainSmart use too.</summary>
        public static Pcf8574Wiring YwRobot =>
            new Pcf8574Wiring(registerSelect: 0, enable: 2, d4: 4, backlight: 3, isBacklightActiveLow: false);

        public static Pcf8574Wiring Lcm1602 =>
            new Pcf8574Wiring(registerSelect: 0, enable: 2, d4: 4, backlight: 3, isBacklightActiveLow: true);

        /// <summary>The wiring of the mjkdz and GY-I2CLCD backpacks.</summary>
        public static Pcf8574Wiring Mjkdz =>
            new Pcf8574Wiring(registerSelect: 6, enable: 4, d4: 0, backlight: 7, isBacklightActiveLow: true);

        /// <summary>The wiring of the LCDXIO, which is LCDd's default.</summary>
        public static Pcf8574Wiring Lcdxio =>
            new Pcf8574Wiring(registerSelect: 4, enable: 6, d4: 0, backlight: 7, isBacklightActiveLow: true);
    }
}
