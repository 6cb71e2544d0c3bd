using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>The settings in the latest <see cref="SettingsFormat"/>. They are not copied, and must not change meanwhile.</summary>
    /// <remarks>It opens the file that has the dormant sections whenever it needs them, even after <see cref="Close"/>.</remarks>
    public sealed class SettingsFile : IContent
    {
        private readonly Eeprom _eeprom;
        private readonly DormantSections _dormant;
        private readonly byte[] _header = new byte[SettingsFormat.BodyAt];
        private readonly byte[] _checksum = new byte[SettingsFormat.ChecksumSize];

        /// <summary>This, like <see cref="Part"/>, throws if the flash fails.</summary>
        public SettingsFile(Eeprom eeprom, int sequence, int recentSaves)
        {
            _eeprom = eeprom;
            ByteArrays.PutInt32(_header, 0, SettingsFormat.Magic);
            _header[SettingsFormat.VersionAt] = SettingsFormat.Version;
            _header[SettingsFormat.RecentSavesAt] = (byte)recentSaves;
            ByteArrays.PutInt32(_header, SettingsFormat.SequenceAt, sequence);

            try
            {
                // Damaged sections are given up, as a restart would give them up, and never get a right checksum.
                _dormant = eeprom.Dormant;
                if (_dormant != null && !_dormant.IsSound())
                {
                    Close();
                    eeprom.Dormant = _dormant = null;
                    eeprom.CountBadValue();
                }

                Length = _header.Length + (_dormant == null ? 0 : _dormant.Length) + _checksum.Length;
                foreach (SettingsSection section in eeprom.Sections)
                {
                    Length += SettingsFormat.SectionOverhead + section.Name.Length + section.Bytes.Length;
                }

                ByteArrays.PutInt32(_checksum, 0, new Crc32().Of(this, Length - _checksum.Length));
            }
            catch (Exception)
            {
                Close();
                throw;
            }
        }

        public int Length { get; }

        public byte[] Part(int offset, int most)
        {
            byte[] part = new byte[most < Length - offset ? most : Length - offset];
            byte[] lengths = new byte[SettingsFormat.SectionOverhead];
            int at = Place(_header, part, -offset);
            foreach (SettingsSection section in _eeprom.Sections)
            {
                lengths[0] = (byte)section.Name.Length;
                lengths[1] = (byte)section.Bytes.Length;
                lengths[2] = (byte)(section.Bytes.Length >> 8);
                at = Place(lengths, part, at);
                at = Place(section.Name, part, at);
                at = Place(section.Bytes, part, at);
            }

            _dormant?.CopyTo(part, at);
            Place(_checksum, part, Length - _checksum.Length - offset);
            return part;
        }

        public void Close() => _dormant?.Close();

        /// <summary>Copies whatever falls inside the part, of bytes that may start before it or end after it.</summary>
        /// <returns>Where the bytes end, counted from the start of the part.</returns>
        private static int Place(byte[] bytes, byte[] part, int at)
        {
            int end = at + bytes.Length;
            int from = at > 0 ? at : 0;
            int to = end < part.Length ? end : part.Length;
            if (from < to)
            {
                Array.Copy(bytes, from - at, part, from, to - from);
            }

            return end;
        }
    }
}
