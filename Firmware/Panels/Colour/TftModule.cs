using System.Device.Gpio;
using System.Device.Spi;
using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Colour
{
    /// <summary>A colour module on SPI.</summary>
    public sealed class TftModule : PanelModule
    {
        /// <summary>The values of the key <c>simulate</c>.</summary>
        public const string SimulatedModules = "cyd cyd-inverted cyd-st7789 msp2807";

        public readonly TextLook Look = new TextLook();

        public int Clock = Board.NoPin;
        public int Mosi = Board.NoPin;
        public int Miso = Board.NoPin;
        public int ChipSelect = Board.NoPin;
        public int DataCommand = Board.NoPin;
        public int Reset = Board.NoPin;
        public int SpiHertz;

        /// <summary>The glass shows true colours only with the controller's inversion on.</summary>
        public bool IsInverted;

        private const int SlowestSpiHertz = 1_000_000;
        private const int RatedSpiHertz = 10_000_000;
        private const int FastestSpiHertz = 80_000_000;

        // An ILI9341 is unreliable above this, and so are pins that go through the GPIO matrix. The ESP32 divides
        // 80 MHz by a whole number, so there is no rate between the two.
        private const int UsualSpiLimit = 40_000_000;

        private readonly TftFactory _newController;

        private TftModule(TftFactory newController) => _newController = newController;

        public static PanelRow Ili9341Row => RowOf("ili9341", NewIli9341);

        public static PanelRow St7789Row => RowOf("st7789", NewSt7789);

        public override void Read(Section section, PinReader pins)
        {
            base.Read(section, pins);
            Clock = pins.Required(section, "clock", PinUse.Output);
            Mosi = pins.Required(section, "mosi", PinUse.Output);
            Miso = pins.Optional(section, "miso", PinUse.Input);
            if (Miso == Board.NoPin)
            {
                section.Refuse("miso", "[display] needs miso, even if nothing is wired to it: an SPI bus must have one");
            }

            ChipSelect = pins.Required(section, "cs", PinUse.Output);
            DataCommand = pins.Required(section, "dc", PinUse.Output);
            Reset = pins.Optional(section, "reset", PinUse.Output);
            SpiHertz = section.Number("spi_hz", SlowestSpiHertz, FastestSpiHertz, RatedSpiHertz);
            LimitClock(section, pins.Chip);
            IsInverted = section.Flag("invert");
            ReadSimulatedModule(section, SimulatedModules);
            Look.Read(section);
            ReadSize(section, "20x4");
        }

        public override PixelPanel OpenPixels(Services services) => new ColourDisplay(services, this, _newController);

        public override ITextPanel OpenText(Services services) => new ColourTextPanel(services, OpenPixels(services), Look);

        private static PanelRow RowOf(string name, TftFactory newController) => new PanelRow(
            name,
            PanelAbilities.Pixels | PanelAbilities.ScaledText | PanelAbilities.Touch | PanelAbilities.ColouredLight,
            "reset clock mosi miso cs dc spi_hz invert simulate " + TextLook.Keys,
            new TftModule(newController));

        private static Ili9341 NewIli9341(SpiDevice device, GpioPin dataCommand) => new Ili9341(device, dataCommand);

        private static St7789 NewSt7789(SpiDevice device, GpioPin dataCommand) => new St7789(device, dataCommand);

        private void LimitClock(Section section, Chip chip)
        {
            bool hasDirectPins = chip == Chip.Esp32 && Clock == 14 && Mosi == 13 && Miso == 12;
            if (SpiHertz > UsualSpiLimit && !(hasDirectPins && Panel == "st7789"))
            {
                SpiHertz = UsualSpiLimit;
                section.Warn(
                    "spi_hz", "40,000,000 is used; more needs an st7789 on an ESP32, with clock, mosi and miso on GPIO14, 13 and 12");
            }
        }
    }
}
