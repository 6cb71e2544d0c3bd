using NanoBackpack.Boards;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Panels.Character;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.Mi0283qt;
using NanoBackpack.Text;

namespace NanoBackpack.Core
{
    /// <summary>Puts together the device that a board file describes. Only here do protocols meet panels.</summary>
    public static class Devices
    {
        public static IDevice Create(Services services, out HostLinks links)
        {
            if (services.Board.Host.Protocol == HostProtocol.Mi0283qt)
            {
                // One of the straps is the UART's RX pin, so they are read before it is opened.
                HostInterface strapped = Straps.Read(services);
                links = new HostLinks(services, GraphicDevice.InputSize, GraphicDevice.SilenceLimit);
                return new GraphicDevice(services, links, new ColourDisplay(services), strapped);
            }

            links = new HostLinks(services, TextDevice.InputSize, TextDevice.SilenceLimit);
            if (services.Board.Display.IsColour)
            {
                ColourTextPanel colour = new ColourTextPanel(services);
                return new TextDevice(services, links, colour, new Keypad(WiredKeys(services), colour.Keys));
            }

            ITextPanel panel = CharacterPanels.Create(services);
            return new TextDevice(services, links, panel, new Keypad(WiredKeys(services), null));
        }

        private static IKeySource WiredKeys(Services services)
        {
            KeyWiring keys = services.Board.Keys;
            if (keys.Rows.Length > 0)
            {
                return new MatrixKeys(services.Gpio, keys.Rows, keys.Columns);
            }

            return keys.Buttons.Length > 0 ? new ButtonKeys(services.Gpio, keys.Buttons) : null;
        }
    }
}
