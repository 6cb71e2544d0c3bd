using System.Device.I2c;
using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Which of an expander's pins go to which of the HD44780's.</summary>
    public enum ExpanderWiring
    {
        YwRobot,
        Lcm1602,
        Mjkdz,
        Lcdxio,

        /// <summary>An MCP23008. The others are a PCF8574.</summary>
        Adafruit,
    }

    /// <summary>An HD44780 behind a port expander.</summary>
    public sealed class ExpanderModule : I2cModule
    {
        public ExpanderWiring Expander;
        public bool HasA02Rom;

        // The names are in the order of ExpanderWiring.
        private const string Expanders = "ywrobot lcm1602 mjkdz lcdxio adafruit";

        // A PCF8574 or an MCP23008 answers at 0x20 plus three jumpers, a PCF8574A at 0x38 plus three.
        private const int FirstAddress = 0x20;
        private const int Pcf8574AAddress = 0x38;
        private const int AddressJumpers = 0x07;

        public static PanelRow Row =>
            new PanelRow("hd44780-i2c", PanelAbilities.None, I2cKeys + " split expander rom simulate", new ExpanderModule());

        protected override bool SwitchesOwnLight => true;

        public override void Read(Section section, PinReader pins)
        {
            base.Read(section, pins);
            Expander = (ExpanderWiring)section.Choice("expander", Expanders);
            ReadAddress(section);
            HasA02Rom = ParallelModule.ReadHasA02Rom(section);
            ReadSimulatedModule(section, ParallelModule.Roms + " adafruit");
            LcdSize.Read(section, this);
        }

        public override ITextPanel OpenText(Services services)
        {
            Pcf8574Wiring port = Expander switch
            {
                ExpanderWiring.Lcm1602 => Pcf8574Wiring.Lcm1602,
                ExpanderWiring.Mjkdz => Pcf8574Wiring.Mjkdz,
                ExpanderWiring.Lcdxio => Pcf8574Wiring.Lcdxio,
                _ => Pcf8574Wiring.YwRobot,
            };
            I2cDevice device = OpenI2c(Hd44780ExpanderBus.BusSpeed);
            IHd44780Bus bus = Expander == ExpanderWiring.Adafruit ? new Hd44780Mcp23008Bus(device) : new Hd44780Pcf8574Bus(device, port);
            return ParallelModule.OpenOn(services, bus, HasA02Rom);
        }

        // As they are sold, with open jumpers, Adafruit's backpack is at its lowest address and the others at their highest.
        private void ReadAddress(Section section)
        {
            bool isMcp23008 = Expander == ExpanderWiring.Adafruit;
            string advice = isMcp23008 ? "an MCP23008 is at 0x20 to 0x27" : "a PCF8574 is at 0x20 to 0x27, a PCF8574A at 0x38 to 0x3F";
            Address = section.Number("address", 0, byte.MaxValue, isMcp23008 ? FirstAddress : FirstAddress + AddressJumpers, advice);
            int first = Address & ~AddressJumpers;
            if (first != FirstAddress && (isMcp23008 || first != Pcf8574AAddress))
            {
                section.RefuseValue("address", advice);
            }
        }
    }
}
