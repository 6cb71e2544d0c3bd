using NanoBackpack.Boards;
using NanoBackpack.Panels;

namespace NanoBackpack
{
    /// <summary>Every panel. The board file, the tool and the tests read this list; there is no other.</summary>
    public static class PanelList
    {
        /// <summary>The rows are made on each call, so that they take no heap once the board has started.</summary>
        public static PanelRow[] All() => new PanelRow[]
        {
            Panels.Character.St7032Module.Row,
            Panels.Character.ExpanderModule.Row,
            Panels.Character.ParallelModule.Row,
            Panels.Character.Aip31068Module.Row,
            Panels.Oled.OledModule.Ssd1306Row,
            Panels.Oled.OledModule.Ssd1309Row,
            Panels.Oled.OledModule.Ssd1315Row,
            Panels.Oled.OledModule.Sh1106Row,
            Panels.Colour.TftModule.Ili9341Row,
            Panels.Colour.TftModule.St7789Row,
            Panels.Colour.TftModule.St7796Row,
        };

        public static PanelRow Named(string name) => (PanelRow)Row.Find(All(), name);
    }
}
