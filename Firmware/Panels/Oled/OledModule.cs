using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Oled
{
    /// <summary>An OLED module on I2C.</summary>
    public sealed class OledModule : I2cModule
    {
        public int Reset = Board.NoPin;

        /// <summary>The height in dots.</summary>
        public int DotRows = 64;

        private const PanelAbilities OledAbilities = PanelAbilities.Grid | PanelAbilities.SelfLit;
        private const string OledKeys = I2cKeys + " reset rotation";
        private const int FirstAddress = 0x3C;
        private const int MostColumns = 21;

        // A dot wears in proportion to its current, and half the current is bright enough indoors.
        private const int UsualBrightness = 128;

        private readonly OledModel _model;

        private OledModule(OledModel model) => _model = model;

        public static PanelRow Ssd1306Row => SolomonRow("ssd1306", OledModel.Ssd1306);

        public static PanelRow Ssd1309Row => SolomonRow("ssd1309", OledModel.Ssd1309);

        public static PanelRow Ssd1315Row => SolomonRow("ssd1315", OledModel.Ssd1315);

        public static PanelRow Sh1106Row => new PanelRow("sh1106", OledAbilities, OledKeys, new OledModule(OledModel.Sh1106));

        public override string UsualSizes => SizesUpTo("16x2 16x4 20x2 20x4 21x4 21x8", MostColumns, DotRows / TextFrame.GlyphRows);

        protected override bool SwitchesOwnLight => true;

        public override void Read(Section section, PinReader pins)
        {
            const string Advice = "use 0x3C or 0x3D, which a module may have printed as 0x78 and 0x7A";
            base.Read(section, pins);
            Address = section.Number("address", FirstAddress, FirstAddress + 1, FirstAddress, Advice);
            Reset = pins.Optional(section, "reset", PinUse.Output);
            Brightness = section.Has("brightness") ? Brightness : UsualBrightness;
            if (Backlight != Board.NoPin || BacklightRgb.Length > 0)
            {
                section.Refuse("backlight", "an OLED has no backlight");
            }

            ReadSize(section, "20x4");
            ReadRotation(section, 180, "an OLED takes 0 or 180");
            if (_model != OledModel.Sh1106)
            {
                DotRows >>= section.Choice("height", "64 32");
                ReadSimulatedModule(section, "128x64 128x32");
            }

            int mostRows = DotRows / TextFrame.GlyphRows;
            if (Columns > MostColumns || Rows > mostRows)
            {
                section.RefuseValue(SizeKey, "this OLED has room for " + MostColumns + "x" + mostRows + " at most");
            }
        }

        public override ITextPanel OpenText(Services services) =>
            OpenText(services, new OledController(OpenI2c(OledController.BusSpeed), _model, DotRows, isUpsideDown: QuarterTurns != 0));

        public ITextPanel OpenText(Services services, OledController controller) => new OledPanel(services, this, controller);

        private static PanelRow SolomonRow(string name, OledModel model) =>
            new PanelRow(name, OledAbilities, OledKeys + " height simulate", new OledModule(model));
    }
}
