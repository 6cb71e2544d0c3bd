using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>One protocol's saved bytes, which it lays out itself. A new section is all zeros.</summary>
    public sealed class SettingsSection
    {
        /// <summary>For reading. Change it only through the methods here.</summary>
        public byte[] Bytes = new byte[0];

        /// <summary>The section's name. It is kept as bytes, so that a name which is not ASCII is saved again as it was.</summary>
        public readonly byte[] Name;

        private readonly Eeprom _eeprom;

        // What a restart would bring back, so that a change which was undone costs no save. To spare the heap it is null
        // until the section is opened.
        private byte[] _stored;

        internal SettingsSection(Eeprom eeprom, byte[] name)
        {
            _eeprom = eeprom;
            Name = name;
        }

        internal bool IsOpen => _stored != null;

        public int ReadInt32(int at) => BitConverter.ToInt32(Bytes, at);

        public void Write(int at, int value)
        {
            if (Bytes[at] != (byte)value)
            {
                _eeprom.Revision++;
                Bytes[at] = (byte)value;
            }
        }

        public void Write(int at, byte[] source, int start, int count)
        {
            if (!ByteArrays.AreEqual(Bytes, at, source, start, count))
            {
                _eeprom.Revision++;
                Array.Copy(source, start, Bytes, at, count);
            }
        }

        public void WriteInt32(int at, int value)
        {
            if (ReadInt32(at) != value)
            {
                _eeprom.Revision++;
                ByteArrays.PutInt32(Bytes, at, value);
            }
        }

        /// <summary>Fills in a default at start-up. That is no change, so it causes no save.</summary>
        public void Preset(int at, params byte[] values)
        {
            Array.Copy(values, 0, Bytes, at, values.Length);
            Array.Copy(values, 0, _stored, at, values.Length);
        }

        /// <summary>
        /// Replaces, at start-up, a saved byte that is out of range, and counts it. A right checksum does not prove that
        /// this firmware wrote the file.
        /// </summary>
        public void RequireRange(int at, int lowest, int highest, byte fallback)
        {
            if (Bytes[at] < lowest || Bytes[at] > highest)
            {
                _eeprom.CountBadValue();
                Preset(at, fallback);
            }
        }

        internal void Load(byte[] source, int start, int length)
        {
            Bytes = ByteArrays.Slice(source, start, length, Bytes.Length);
            _stored = _stored == null ? null : ByteArrays.Slice(source, start, length, Bytes.Length);
        }

        /// <summary>Makes it writable, and at least this long.</summary>
        internal void Prepare(int length)
        {
            byte[] stored = _stored ?? Bytes;
            _stored = ByteArrays.Slice(stored, 0, stored.Length, length);
            Bytes = Bytes.Length < length ? ByteArrays.Slice(Bytes, 0, Bytes.Length, length) : Bytes;
        }

        internal bool DiffersFromStored() => _stored != null && !ByteArrays.AreEqual(Bytes, 0, _stored, 0, Bytes.Length);

        internal void MarkStored()
        {
            if (_stored != null)
            {
                Array.Copy(Bytes, 0, _stored, 0, Bytes.Length);
            }
        }

        internal void Erase()
        {
            Prepare(0);
            Array.Clear(Bytes, 0, Bytes.Length);
            _eeprom.Revision++;
        }
    }
}
