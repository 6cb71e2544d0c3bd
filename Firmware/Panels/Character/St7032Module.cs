using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>An ST7032 module on I2C.</summary>
    public sealed class St7032Module : I2cModule
    {
        public int Reset = Board.NoPin;

        private const int OnlyAddress = 0x3E;

        public static PanelRow Row => new PanelRow(
            "st7032", PanelAbilities.Contrast | PanelAbilities.SecondInstructionTable, I2cKeys + " split reset supply", new St7032Module());

        public override void Read(Section section, PinReader pins)
        {
            base.Read(section, pins);
            Address = section.Number("address", OnlyAddress, OnlyAddress, OnlyAddress, "an ST7032 is always at 0x3E");
            Reset = pins.Optional(section, "reset", PinUse.Output);

            string volts = (section.Text("supply") ?? "3.3").TrimEnd('v', ' ');
            if (Names.Contain("5 5.0 5,0", volts))
            {
                Abilities |= PanelAbilities.FiveVoltSupply;
            }
            else if (!Names.Contain("3.3 3,3 3v3", volts))
            {
                section.RefuseValue("supply", "use 3.3 or 5");
            }

            LcdSize.Read(section, this, twoRowChip: "an ST7032");
        }

        public override ITextPanel OpenText(Services services)
        {
            CellLayout layout = new CellLayout(Columns, Rows, Has(PanelAbilities.SplitRow));
            St7032 lcd = new St7032(
                OpenI2c(St7032.BusSpeed), Has(PanelAbilities.FiveVoltSupply), layout.HasTwoLines, PanelWires.OpenOutput(services, Reset));
            return new LcdPanel(services, lcd, layout, new RomTranslator(RomTables.St7032(), layout.CellCount));
        }
    }
}
