using System.Device.Gpio;
using System.Device.Spi;
using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Grid;
using NanoBackpack.Panels.ColourGrid;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Colour
{
    /// <summary>A colour module on SPI.</summary>
    public sealed class TftModule : PanelModule
    {
        /// <summary>The values of the key <c>simulate</c>.</summary>
        public const string SimulatedModules = "cyd cyd-inverted cyd-st7789 msp2807 msp4021 ips-240x240 ips-240x135 ips-320x170";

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

        /// <summary>The glass shows true colours only with the controller's BGR bit set.</summary>
        public bool IsBlueFirst;

        // These are the glass's pixels. At rotation 0 the long side is the width.
        public int LongSide;
        public int ShortSide;

        private const string ResolutionKey = "resolution";
        private const int SlowestSpiHertz = 1_000_000;
        private const int RatedSpiHertz = 10_000_000;
        private const int FastestSpiHertz = 80_000_000;

        // An ILI9341 is unreliable above 40 MHz, and so are pins that go through the GPIO matrix. The ESP32 divides 80 MHz by a
        // whole number, so the next rate up is 80 MHz.
        private const int UsualSpiLimit = 40_000_000;

        private readonly TftFactory _newController;

        // These are the resolutions that the controller is sold with. The first shows all of its memory.
        private readonly string _resolutions;
        private bool _isSmallGlass;

        private TftModule(TftFactory newController, string resolutions, bool isBlueFirst)
        {
            _newController = newController;
            _resolutions = resolutions;
            IsBlueFirst = isBlueFirst;
        }

        public static PanelRow Ili9341Row => RowOf("ili9341", new TftModule(NewIli9341, "320x240", isBlueFirst: true));

        public static PanelRow St7789Row =>
            RowOf("st7789", new TftModule(NewSt7789, "320x240 280x240 240x240 320x172 320x170 240x135", isBlueFirst: false));

        public static PanelRow St7796Row => RowOf("st7796", new TftModule(NewSt7796, "480x320", isBlueFirst: true));

        /// <summary>In pixels, after the rotation.</summary>
        public int Width => (QuarterTurns & 1) == 0 ? LongSide : ShortSide;

        /// <summary>In pixels, after the rotation.</summary>
        public int Height => (QuarterTurns & 1) == 0 ? ShortSide : LongSide;

        public override string UsualSizes => IsGrid
            ? SizesUpTo("20x4 26x12 40x15 40x30 53x24 53x30 80x24 80x40", Width / GridFont.Width, Height / GridFont.Height)
            : SizesUpTo("16x2 16x4 20x2 20x4 24x2 26x8 32x12 40x2 40x4 40x16", RoomColumns, RoomRows);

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
            ReadResolution(section);
            ReadRotation(section, 90, "use 0, 90, 180 or 270, in degrees clockwise");
            IsBlueFirst = section.Choice("colour_order", "rgb bgr", IsBlueFirst ? 1 : 0) == 1;

            // The small glasses are all IPS, which is black where the others are white.
            IsInverted = section.Has("invert") ? section.Flag("invert") : _isSmallGlass;
            ReadSimulatedModule(section, SimulatedModules);
            Look.Read(section, hasColouredCells: IsGrid);
            ReadSize(section, "20x4");
            if (IsGrid)
            {
                RequireRoomForGrid(section);
            }
            else
            {
                RequireRoom(section);
            }
        }

        public override PixelPanel OpenPixels(Services services) =>
            _isSmallGlass ? new SmallGlassDisplay(services, this, _newController) : new ColourDisplay(services, this, _newController);

        public override ITextPanel OpenText(Services services) => OpenText(services, OpenPixels(services));

        public ITextPanel OpenText(Services services, PixelPanel display) =>
            IsGrid ? new ColourGridPanel(services, display, Look) : new ColourTextPanel(services, display, Look);

        private static PanelRow RowOf(string name, TftModule module) => new PanelRow(
            name,
            PanelAbilities.Pixels | PanelAbilities.ScaledText | PanelAbilities.Touch | PanelAbilities.ColouredLight | PanelAbilities.Grid,
            "reset clock mosi miso cs dc spi_hz resolution rotation colour_order invert simulate " + TextLook.Keys,
            module);

        private static Ili9341 NewIli9341(SpiDevice device, GpioPin dataCommand) => new Ili9341(device, dataCommand);

        private static St7789 NewSt7789(SpiDevice device, GpioPin dataCommand) => new St7789(device, dataCommand);

        private static St7796 NewSt7796(SpiDevice device, GpioPin dataCommand) => new St7796(device, dataCommand);

        // Sellers give the sides in either order.
        private void ReadResolution(Section section)
        {
            string whole = _resolutions.Split(' ')[0];
            string[] sides = (section.Text(ResolutionKey) ?? whole).Split('x', '*');
            int first = Numbers.Parse(sides[0].Trim(), 10);
            int second = sides.Length == 2 ? Numbers.Parse(sides[1].Trim(), 10) : Numbers.Invalid;
            LongSide = first > second ? first : second;
            ShortSide = first > second ? second : first;
            string resolution = LongSide + "x" + ShortSide;
            _isSmallGlass = resolution != whole;
            if (!Names.Contain(_resolutions, resolution))
            {
                section.RefuseValue(ResolutionKey, "for an " + Panel + ", " + Names.Choices(_resolutions));
            }
        }

        private void RequireRoom(Section section)
        {
            RoomColumns = TextLayout.MostColumns(Width);
            RoomRows = TextLayout.MostRows(Height - TouchButtons.Height);
            if (Columns > RoomColumns || Rows > RoomRows)
            {
                string room = Columns > RoomColumns ? RoomColumns + " columns" : RoomRows + " rows";
                section.Refuse(SizeKey, section.CannotBe(SizeKey, Width + "x" + Height + " pixels have room for " + room));
            }
        }

        private void RequireRoomForGrid(Section section)
        {
            // Notices keep to a size at which their letters are large.
            RoomColumns = 20;
            RoomRows = 8;
            string largest = (Width / GridFont.Width) + "x" + (Height / GridFont.Height);
            if (Columns > Width / GridFont.Width || Rows > Height / GridFont.Height)
            {
                section.RefuseValue(SizeKey, Width + "x" + Height + " pixels have room for " + largest + " at most");
            }
        }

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
