using System.Device.Gpio;
using NanoBackpack.Boards;
using NanoBackpack.Drivers;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.Character
{
    /// <summary>An HD44780 on GPIO pins.</summary>
    public sealed class ParallelModule : PanelModule
    {
        public int RegisterSelect = Board.NoPin;
        public int Enable = Board.NoPin;
        public int SecondEnable = Board.NoPin;
        public int ContrastPin = Board.NoPin;

        /// <summary>D4 to D7.</summary>
        public int[] Data;

        public bool HasA02Rom;

        internal const string Roms = "a00 a02";

        private const int DataPins = 4;

        public static PanelRow Row => new PanelRow(
            "hd44780", PanelAbilities.Contrast, "split rs enable enable2 data contrast_pin rom simulate", new ParallelModule());

        public override string UsualSizes => SecondEnable == Board.NoPin ? base.UsualSizes : "24x4 40x4";

        public override int VoltagePin => ContrastPin;

        public override void Read(Section section, PinReader pins)
        {
            base.Read(section, pins);
            RegisterSelect = pins.Required(section, "rs", PinUse.Output);
            Enable = pins.Required(section, "enable", PinUse.Output);
            SecondEnable = pins.Optional(section, "enable2", PinUse.Output);
            ContrastPin = pins.Optional(section, "contrast_pin", PinUse.Output);
            Data = pins.List(section, "data", PinUse.Output, DataPins);
            if (Data.Length != DataPins)
            {
                section.Refuse("data", "[display] needs data with four pins, for D4 to D7");
            }

            HasA02Rom = ReadHasA02Rom(section);
            ReadSimulatedModule(section, Roms);
            LcdSize.Read(section, this, SecondEnable != Board.NoPin);
        }

        public override ITextPanel OpenText(Services services)
        {
            GpioPin enable = PanelWires.OpenOutput(services, Enable);
            GpioPin secondEnable = PanelWires.OpenOutput(services, SecondEnable);
            GpioPin[] data = new GpioPin[DataPins];
            for (int line = 0; line < DataPins; line++)
            {
                data[line] = PanelWires.OpenOutput(services, Data[line]);
            }

            Hd44780GpioBus bus = new Hd44780GpioBus(PanelWires.OpenOutput(services, RegisterSelect), data, enable, secondEnable);
            return OpenOn(services, bus, HasA02Rom);
        }

        /// <summary>Opens an HD44780 on any bus.</summary>
        internal static LcdPanel OpenOn(Services services, IHd44780Bus bus, bool hasA02Rom)
        {
            DisplayWiring wiring = services.Board.Display;
            CellLayout layout = new CellLayout(wiring.Columns, wiring.Rows, wiring.Has(PanelAbilities.SplitRow));
            RomTranslator translator = hasA02Rom ? new RomTranslator(RomTables.A02(), layout.CellCount) : null;
            return new LcdPanel(services, new Hd44780(bus, layout.HasTwoLines), layout, translator);
        }

        /// <summary>Reads the keys that choose the character set of an HD44780 on any bus.</summary>
        internal static bool ReadHasA02Rom(Section section) => section.Choice("rom", Roms) == 1;
    }
}
