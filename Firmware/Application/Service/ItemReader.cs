using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;

namespace NanoBackpack.Service
{
    /// <summary>Gives out the board's items, a part at a time.</summary>
    internal sealed class ItemReader
    {
        private readonly Services _services;
        private readonly HostLinks _links;
        private readonly IDevice _device;

        // The item that is being read, and the revision of the settings when its first part was.
        private Item _item;
        private IContent _content;
        private int _revision;

        public ItemReader(Services services, HostLinks links, IDevice device)
        {
            _services = services;
            _links = links;
            _device = device;
        }

        /// <returns>The reply's payload, or null if there is no such part.</returns>
        public byte[] Read(byte[] request)
        {
            Item item = (Item)request[0];
            int offset = Frames.OffsetOf(request);
            IContent content = null;
            try
            {
                if (offset == 0 || item == Item.BoardFile)
                {
                    _item = item;
                    _revision = _services.Eeprom.Revision;
                    _content = null;
                    _content = item switch
                    {
                        Item.Info => new HeldContent(ByteArrays.FromAscii(Info())),
                        Item.BoardFile => BoardStore.Open(),
                        Item.Settings => new SettingsFile(_services.Eeprom, sequence: 0, recentSaves: 0),
                        _ => null,
                    };
                }

                // A host on the I2C link may have changed the settings, and then the parts would not agree.
                content = _content;
                if (content == null || item != _item || (item == Item.Settings && _revision != _services.Eeprom.Revision))
                {
                    return null;
                }

                int total = content.Length;

                // The board file is opened again for each part, so it is not kept.
                _content = item != Item.BoardFile && offset + Frames.MaxPart < total ? content : null;
                return offset > total ? null : Frames.Part(item, offset, total, content.Part(offset, Frames.MaxPart));
            }
            catch (Exception)
            {
                _services.Counters.FlashErrors++;
                return null;
            }
            finally
            {
                // The menu or a save may need the file before the next request comes.
                content?.Close();
            }
        }

        private static string Line(string key, string value) => key + "=" + value + "\n";

        private static string Line(string key, long value) => Line(key, value.ToString());

        private string Info()
        {
            Board board = _services.Board;
            Counters counters = _services.Counters;
            HostLink i2c = _links.Find(LinkKind.I2c);
            string size = _device is TextDevice text ? text.Size : board.Display.Columns + "x" + board.Display.Rows;
            string info = Line("version", Product.Version);
            info += Line("chip", board.Chip == Chip.Esp32S3 ? "esp32-s3" : "esp32");
            info += Line("protocol", board.Host.Protocol);
            info += Line("chosen_protocol", _services.ChosenProtocol);
            info += Line("baud", _links.Baud);
            info += Line("port", board.Host.IsUsb ? "usb" : "pins");
            info += Line("panel", board.Display.Panel);
            info += Line("size", size);
            info += Line("lock", _services.DataLock);
            info += Line("service", board.Host.Service == ServiceAccess.ReadOnly ? "read-only" : "yes");
            info += Line("refused_update", board.RefusedUpdate);
            info += Line("uptime_seconds", _services.Clock.Now() / Time.Second);
            info += Line("bytes_received", _links.Serial.Received + (i2c == null ? 0 : i2c.Received));
            info += Line("counters.overflows", counters.Overflows);
            info += Line("counters.unknown", counters.Unknown);
            info += Line("counters.rejected", counters.Rejected);
            info += Line("counters.abandoned", counters.Abandoned);
            info += Line("counters.bus_errors", counters.BusErrors);
            info += Line("counters.saves", counters.Saves);
            info += Line("counters.flash_errors", counters.FlashErrors);
            info += Line("counters.faults", counters.Faults);
            return info + Line("counters.bad_frames", counters.BadFrames);
        }
    }
}
