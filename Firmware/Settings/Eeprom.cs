using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// The saved settings, as an image in memory. Protocols write to it freely; <see cref="SettingsSaver"/> decides when
    /// it goes to flash. A new image is all zeros.
    /// </summary>
    public sealed class Eeprom
    {
        /// <summary>For reading. Change it only through the methods here.</summary>
        public readonly byte[] Bytes = new byte[EepromMap.Size];

        /// <summary>Goes up with every write that changes something.</summary>
        public int Revision;

        // What a restart would bring back, so that a change which was undone costs no save.
        private readonly byte[] _stored = new byte[EepromMap.Size];

        /// <summary>True if a restart would lose something.</summary>
        public bool DiffersFromStored() => !ByteArrays.AreEqual(Bytes, 0, _stored, 0, EepromMap.Size);

        public void Load(byte[] source, int start)
        {
            Array.Copy(source, start, Bytes, 0, EepromMap.Size);
            MarkStored();
        }

        public void MarkStored() => Array.Copy(Bytes, 0, _stored, 0, EepromMap.Size);

        public int ReadInt32(int at) => BitConverter.ToInt32(Bytes, at);

        public void Write(int at, int value)
        {
            if (Bytes[at] != (byte)value)
            {
                Bytes[at] = (byte)value;
                Revision++;
            }
        }

        public void Write(int at, byte[] source, int start, int count)
        {
            if (!ByteArrays.AreEqual(Bytes, at, source, start, count))
            {
                Array.Copy(source, start, Bytes, at, count);
                Revision++;
            }
        }

        public void WriteInt32(int at, int value)
        {
            if (ReadInt32(at) != value)
            {
                ByteArrays.PutInt32(Bytes, at, value);
                Revision++;
            }
        }

        /// <summary>Fills in a default at start-up. That is no change, so it causes no save.</summary>
        public void Preset(int at, params byte[] values)
        {
            Array.Copy(values, 0, Bytes, at, values.Length);
            Array.Copy(values, 0, _stored, at, values.Length);
        }

        /// <summary>
        /// Reads, at start-up, a setting that the board file also has. It takes 8 bytes: the value, then what the board
        /// file said at the time. If the file now says something else, its owner has edited it, and that wins.
        /// </summary>
        public int Follow(int at, int boardValue)
        {
            int basisAt = at + sizeof(int);
            int basis = ReadInt32(basisAt);
            if (basis != boardValue)
            {
                if (ReadInt32(at) == basis)
                {
                    byte[] bytes = BitConverter.GetBytes(boardValue);
                    Preset(at, bytes);
                    Preset(basisAt, bytes);
                }
                else
                {
                    // Saved, or the host's value would come back if the edit were undone.
                    WriteInt32(at, boardValue);
                    WriteInt32(basisAt, boardValue);
                }
            }

            return ReadInt32(at);
        }

        /// <summary>Forgets every setting. The board must then restart, to fill in the defaults.</summary>
        public void Erase()
        {
            Array.Clear(Bytes, 0, EepromMap.Size);
            Revision++;
        }
    }
}
