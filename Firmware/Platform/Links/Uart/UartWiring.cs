using NanoBackpack.Boards;

namespace NanoBackpack.Links
{
    /// <summary>The serial link's row and keys. Every board has this link, so its options are in <see cref="HostWiring"/>.</summary>
    public static class UartWiring
    {
        private const int SlowestBaud = 300;

        public static LinkRow Row => new LinkRow("serial", "[host] baud port rx tx cts ready", Read, UartLink.Open);

        private static void Read(Sections file, PinReader pins, Board board)
        {
            Section section = file.Named("host");
            HostWiring host = board.Host;
            host.IsUsb = section.Choice("port", "pins usb") == 1;
            host.Ready = pins.Optional(section, "ready", PinUse.Output);
            if (!host.IsUsb)
            {
                host.Baud = section.Number("baud", SlowestBaud, HostWiring.FastestBaud, host.Baud);
                host.Rx = pins.Required(section, "rx", PinUse.PulledUpInput);
                host.Tx = pins.Required(section, "tx", PinUse.Output);
                host.Cts = pins.Optional(section, "cts", PinUse.Output);
                return;
            }

            host.Baud = section.Number("baud", SlowestBaud, HostWiring.FastestUsbBaud, host.Baud,
                "use a whole number from 300 to 230400, the limit with port = usb");

            // These keys may stay in the file, so that changing the port takes no other edit. Their pins are free.
            section.Text("rx");
            section.Text("tx");
            if (section.Text("cts") is not (null or "none"))
            {
                section.Warn("cts", "the USB socket has no CTS line, so cts is ignored; flow = xon-xoff works there");
            }

            host.Rx = ChipPins.BridgeRx(board.Chip);
            host.Tx = ChipPins.BridgeTx(board.Chip);
        }
    }
}
