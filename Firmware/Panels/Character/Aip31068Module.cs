using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>An AiP31068 module, and the light on its I2C bus.</summary>
    public sealed class Aip31068Module : I2cModule
    {
        private const int OnlyAddress = 0x3E;

        public static PanelRow Row =>
            new PanelRow("aip31068", PanelAbilities.ColouredLight, I2cKeys + " split simulate", new Aip31068Module());

        protected override bool SwitchesOwnLight => true;

        public override void Read(Section section, PinReader pins)
        {
            base.Read(section, pins);
            Address = section.Number(
                "address", OnlyAddress, OnlyAddress, OnlyAddress, "an AiP31068 is always at 0x3E, and its light is found without help");
            ReadSimulatedModule(section, "grove grove-v5 dfrobot dfrobot-v2 one-colour plain");
            LcdSize.Read(section, this);
        }

        public override ITextPanel OpenText(Services services)
        {
            CellLayout layout = new CellLayout(Columns, Rows, Has(PanelAbilities.SplitRow));
            Aip31068 lcd = new Aip31068(OpenI2c(Aip31068.BusSpeed), new I2cBacklight(Bus), layout.HasTwoLines);
            return new LcdPanel(services, lcd, layout, null);
        }
    }
}
