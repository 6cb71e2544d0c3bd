using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Panels;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Menu
{
    /// <summary>The name, the choices and the board-file edits of each <see cref="MenuItem"/>.</summary>
    /// <remarks>
    /// A running board has no heap to parse a file, so every choice must be one that the file accepts.
    /// Lists have spaces between their entries. An edit reads section.key=value, and without a value it removes the key.
    /// </remarks>
    internal static class MenuItems
    {
        public const int Count = (int)MenuItem.Status + 1;

        /// <summary>The three panels that a Cheap Yellow Display is sold with.</summary>
        public const string Variants = "ili9341 ili9341-inverted st7789";

        private const int UsualColumns = 20;
        private const string Rates = "1200 2400 4800 9600 14400 19200 38400 57600 115200 230400";

        // The menu offers no brightness at which it could not be read.
        private const string Brightnesses = "10% 20% 30% 40% 50% 60% 70% 80% 90% 100%";
        private const string Contrasts = "0 16 32 48 64 80 96 112 128 144 160 176 192 208 224 240 255";

        public static string TitleOf(MenuItem item) =>
            "Find my host,Protocol,Baud rate,Size,Brightness,Contrast,Theme,Letters,Panel,Touch screen,Status".Split(',')[(int)item];

        public static bool Applies(MenuItem item, OwnerMenu menu)
        {
            DisplayWiring display = menu.Services.Board.Display;
            bool isText = menu.Device is TextDevice;
            return item switch
            {
                MenuItem.Size => isText,
                MenuItem.Contrast => display.Has(PanelAbilities.Contrast),
                MenuItem.Theme => isText && display is TftModule,
                MenuItem.Style => isText && display is TftModule { IsGrid: false },
                MenuItem.Variant => display is TftModule { LongSide: 320, ShortSide: 240 },
                MenuItem.Calibration => menu.Controls.Touch != null,
                _ => true,
            };
        }

        public static string ChoicesOf(MenuItem item, Board board) => item switch
        {
            MenuItem.Protocol => ProtocolsOf(board),
            MenuItem.Baud => Rates,
            MenuItem.Size => ((PanelModule)board.Display).UsualSizes,
            MenuItem.Brightness => Brightnesses,
            MenuItem.Contrast => Contrasts,
            MenuItem.Theme => TextLook.Themes,
            MenuItem.Style => "solid dots",
            _ => Variants,
        };

        /// <summary>The line under the title. For a setting it is the value in force, which the host may have set.</summary>
        public static string ValueOf(MenuItem item, OwnerMenu menu)
        {
            Board board = menu.Services.Board;
            TftModule colour = board.Display as TftModule;
            return item switch
            {
                MenuItem.Finder => "by listening",
                MenuItem.Protocol => board.Host.Protocol,
                MenuItem.Baud => menu.Links.Baud.ToString(),
                MenuItem.Size => ((TextDevice)menu.Device).Size,
                MenuItem.Brightness => (((menu.View.HostBrightness * 100) + (byte.MaxValue / 2)) / byte.MaxValue).ToString() + "%",
                MenuItem.Contrast => menu.View.HostContrast.ToString(),
                MenuItem.Theme => TextLook.Themes.Split(' ')[colour.Look.Theme],
                MenuItem.Style => colour.Look.IsDotMatrix ? "dots" : "solid",
                MenuItem.Variant => colour.Panel + (colour.IsInverted ? "-inverted" : ""),
                MenuItem.Calibration => "Calibrate it",
                _ => menu.Ban ?? "version " + Product.Version,
            };
        }

        /// <summary>A choice of brightness or contrast, from 0 to 255.</summary>
        public static int LevelOf(string choice) => choice.EndsWith("%")
            ? ((int.Parse(choice.Substring(0, choice.Length - 1)) * byte.MaxValue) + 50) / 100
            : int.Parse(choice);

        /// <summary>The edits that put a choice into effect. They remove each key that would override it, or clash with it.</summary>
        public static string EditsFor(MenuItem item, string choice) => item switch
        {
            MenuItem.Baud => "host.baud=" + choice,
            MenuItem.Size => "display.size=" + choice + (choice == "16x1" ? "" : " display.split="),
            MenuItem.Brightness => "display.brightness=" + LevelOf(choice).ToString(),
            MenuItem.Contrast => "display.contrast=" + choice,
            MenuItem.Theme => "display.theme=" + choice + " display.foreground= display.unlit= display.background=",
            MenuItem.Style => "display.style=" + choice,
            _ => "display.panel=" + choice.Split('-')[0]
                + " display.colour_order= display.invert=" + (choice.IndexOf('-') < 0 ? "" : "yes"),
        };

        /// <summary>Like <see cref="EditsFor"/>, for a protocol and its rate.</summary>
        public static string EditsForHost(string protocol, string baud, Board board)
        {
            DisplayWiring display = board.Display;

            // A grid may be larger than any other screen can be.
            ProtocolRow row = ProtocolList.Named(protocol);
            bool dropsSize = display is TftModule { IsGrid: true } && !row.UsesGrid
                && (display.Columns > UsualColumns || display.Rows > TextFrame.LcdRows);
            return "host.protocol=" + protocol + " host.baud=" + baud
                + (row.Utf8Clash == null ? "" : " host.charset=")
                + (row.XonXoffClash != null && board.Host.HasXonXoff ? " host.flow=" : "")
                + (dropsSize ? " display.size=" : "");
        }

        private static string ProtocolsOf(Board board)
        {
            string names = "";
            for (int index = 0; ProtocolList.At(index) is ProtocolRow row; index++)
            {
                names += row.RunsOn(board.Display) ? " " + row.Name : "";
            }

            return names.Trim();
        }
    }
}
