using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>Which pins of a PCF8574 go to which pins of the HD44780.</summary>
    public enum ExpanderWiring
    {
        YwRobot,
        Lcm1602,
        Mjkdz,
        Lcdxio,
    }

    /// <summary>An HD44780 behind a PCF8574.</summary>
    public sealed class ExpanderModule : I2cModule
    {
        public ExpanderWiring Expander;
        public bool HasA02Rom;

        // The names are in the order of ExpanderWiring.
        private const string Expanders = "ywrobot lcm1602 mjkdz lcdxio";

        // A PCF8574 answers at 0x20 plus three jumpers, a PCF8574A at 0x38 plus three.
        private const int Pcf8574Address = 0x20;
        private const int Pcf8574AAddress = 0x38;
        private const int AddressJumpers = 0x07;

        public static PanelRow Row =>
            new PanelRow("hd44780-i2c", PanelAbilities.None, I2cKeys + " split expander rom simulate", new ExpanderModule());

        public override void Read(Section section, PinReader pins)
        {
            const string Advice = "a PCF8574 is at 0x20 to 0x27, a PCF8574A at 0x38 to 0x3F";
            base.Read(section, pins);
            Expander = (ExpanderWiring)section.Choice("expander", Expanders);
            Address = section.Number("address", 0, byte.MaxValue, Pcf8574Address + AddressJumpers, Advice);
            if ((Address & ~AddressJumpers) is not (Pcf8574Address or Pcf8574AAddress))
            {
                section.RefuseValue("address", Advice);
            }

            HasA02Rom = ParallelModule.ReadHasA02Rom(section, this);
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
            return ParallelModule.OpenOn(services, new Hd44780Pcf8574Bus(OpenI2c(Hd44780Pcf8574Bus.BusSpeed), port), HasA02Rom);
        }
    }
}
