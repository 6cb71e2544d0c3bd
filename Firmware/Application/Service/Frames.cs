using System;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack.Service
{
    /// <summary>The layout of the service channel's frames (docs/service.md). The desktop tool uses it too.</summary>
    public static class Frames
    {
        public const byte Marker = 0xB5;
        public const byte Version = 1;

        public const int VersionAt = 1;

        /// <summary>A reply has the tag of its request.</summary>
        public const int TagAt = 2;

        /// <summary>A <see cref="Request"/> or an <see cref="Answer"/>.</summary>
        public const int KindAt = 3;

        public const int LengthAt = 4;
        public const int PayloadAt = 5;
        public const int Overhead = PayloadAt + sizeof(int);

        /// <summary>A part starts with a byte for its <see cref="Item"/>, two for its offset and two for the item's length.</summary>
        public const int PartHeader = 5;

        public const int MaxPart = 192;
        public const int MaxPayload = PartHeader + MaxPart;

        public static byte[] Wrap(int tag, int kind, byte[] payload)
        {
            byte[] frame = new byte[Overhead + payload.Length];
            frame[0] = Marker;
            frame[VersionAt] = Version;
            frame[TagAt] = (byte)tag;
            frame[KindAt] = (byte)kind;
            frame[LengthAt] = (byte)payload.Length;
            payload.CopyTo(frame, PayloadAt);
            int checksumAt = PayloadAt + payload.Length;
            ByteArrays.PutInt32(frame, checksumAt, new Crc32().Of(frame, checksumAt));
            return frame;
        }

        public static bool HasRightChecksum(byte[] frame)
        {
            int checksumAt = frame.Length - sizeof(int);
            return BitConverter.ToInt32(frame, checksumAt) == new Crc32().Of(frame, checksumAt);
        }

        /// <summary>Makes the payload that carries a part of an item.</summary>
        public static byte[] Part(Item item, int offset, int total, byte[] part)
        {
            byte[] payload = new byte[PartHeader + part.Length];
            payload[0] = (byte)item;
            ByteArrays.PutInt32(payload, 1, offset | (total << 16));
            part.CopyTo(payload, PartHeader);
            return payload;
        }

        public static int OffsetOf(byte[] payload) => payload[1] | (payload[2] << 8);

        public static int TotalOf(byte[] payload) => payload[3] | (payload[4] << 8);
    }
}
