using System;
using System.IO;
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

        // An item is copied when its first part is read, so that its parts agree.
        private Item _item;
        private byte[] _copy;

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
            if (item == Item.BoardFile && File.Exists(BoardStore.Path))
            {
                try
                {
                    return ReadBoardFile(offset);
                }
                catch (Exception)
                {
                    _services.Counters.FlashErrors++;
                    return null;
                }
            }

            if (offset == 0)
            {
                _item = item;
                _copy = item switch
                {
                    Item.Info => ByteArrays.FromAscii(Info()),
                    Item.BoardFile => ByteArrays.FromAscii(BoardFile.Default),
                    Item.Settings => new SettingsFormat().Write(_services.Eeprom, sequence: 0, recentSaves: 0),
                    _ => null,
                };
            }

            byte[] copy = _copy;
            if (copy == null || item != _item || offset > copy.Length)
            {
                return null;
            }

            int count = PartLength(offset, copy.Length);
            _copy = offset + count < copy.Length ? copy : null;
            return Frames.Part(item, offset, copy.Length, ByteArrays.Slice(copy, offset, count));
        }

        private static int PartLength(int offset, int total) => total - offset < Frames.MaxPart ? total - offset : Frames.MaxPart;

        // A flashed file may be too long for the heap of a running board.
        private static byte[] ReadBoardFile(int offset)
        {
            using (FileStream file = File.OpenRead(BoardStore.Path))
            {
                int total = (int)file.Length;
                if (offset > total)
                {
                    return null;
                }

                byte[] part = new byte[PartLength(offset, total)];
                file.Position = offset;
                return file.Read(part, 0, part.Length) == part.Length ? Frames.Part(Item.BoardFile, offset, total, part) : null;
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
