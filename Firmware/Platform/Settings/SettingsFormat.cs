using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>The bytes of a settings file (docs/settings.md). It reads every released version, and writes the latest.</summary>
    public sealed class SettingsFormat
    {
        public const int Version = 2;

        // "nBPK", read low byte first.
        private const int Magic = 0x4B50426E;

        private const int VersionAt = 4;
        private const int RecentSavesAt = 5;
        private const int SequenceAt = 8;
        private const int BodyAt = 12;
        private const int ChecksumSize = sizeof(int);

        // A byte for the length of its name, and two for the length of its settings.
        private const int SectionOverhead = 3;

        private const int Version1Size = 1024;

        // Every protocol's settings together take a third of these. Loading many more could exhaust the heap.
        private const int LargestSize = 8192;
        private const int MostSections = 40;

        private readonly Crc32 _crc = new Crc32();

        public static int SequenceOf(byte[] file) => BitConverter.ToInt32(file, SequenceAt);

        public static int RecentSavesOf(byte[] file) => file[RecentSavesAt];

        /// <summary>Loads a file that <see cref="IsWhole"/>.</summary>
        public static void Read(byte[] file, Eeprom eeprom)
        {
            if (file[VersionAt] == 1)
            {
                ReadVersion1(file, eeprom);
                return;
            }

            for (int at = BodyAt; at < file.Length - ChecksumSize; at = SectionEnd(file, at))
            {
                int start = at + SectionOverhead + file[at];
                eeprom.FindOrAdd(ByteArrays.Slice(file, at + SectionOverhead, file[at])).Load(file, start, SectionEnd(file, at) - start);
            }
        }

        public bool IsWhole(byte[] file)
        {
            int checksumAt = file.Length - ChecksumSize;
            return checksumAt >= BodyAt
                && file.Length <= LargestSize
                && BitConverter.ToInt32(file, 0) == Magic
                && (file[VersionAt] == 1 ? file.Length == Version1Size : file[VersionAt] == Version && SectionsFill(file, checksumAt))
                && BitConverter.ToInt32(file, checksumAt) == _crc.Of(file, checksumAt);
        }

        public byte[] Write(Eeprom eeprom, int sequence, int recentSaves)
        {
            int size = BodyAt + ChecksumSize;
            foreach (SettingsSection section in eeprom.Sections)
            {
                size += SectionOverhead + section.Name.Length + section.Bytes.Length;
            }

            byte[] file = new byte[size];
            ByteArrays.PutInt32(file, 0, Magic);
            file[VersionAt] = Version;
            file[RecentSavesAt] = (byte)recentSaves;
            ByteArrays.PutInt32(file, SequenceAt, sequence);

            int at = BodyAt;
            foreach (SettingsSection section in eeprom.Sections)
            {
                file[at] = (byte)section.Name.Length;
                file[at + 1] = (byte)section.Bytes.Length;
                file[at + 2] = (byte)(section.Bytes.Length >> 8);
                section.Name.CopyTo(file, at + SectionOverhead);
                section.Bytes.CopyTo(file, at + SectionOverhead + section.Name.Length);
                at = SectionEnd(file, at);
            }

            ByteArrays.PutInt32(file, at, _crc.Of(file, at));
            return file;
        }

        private static int SectionEnd(byte[] file, int at) => at + SectionOverhead + file[at] + (file[at + 1] | (file[at + 2] << 8));

        private static bool SectionsFill(byte[] file, int end)
        {
            int at = BodyAt;
            for (int sections = 0; at < end && sections < MostSections; sections++)
            {
                at = SectionEnd(file, at);
            }

            return at == end;
        }

        // Version 1 is one image with these parts at fixed places. Each has the layout of the section that it becomes.
        private static void ReadVersion1(byte[] file, Eeprom eeprom)
        {
            string[] names = (CommonSettings.Name + " auto mpth mi0283qt matrix-orbital usb2lcd").Split(' ');
            int[] starts = { 0, 40, 48, 80, 160, 752, 1008 };
            byte[] zeros = new byte[Version1Size];
            for (int part = 0; part < names.Length; part++)
            {
                int start = BodyAt + starts[part];
                int length = starts[part + 1] - starts[part];

                // A protocol that never ran left zeros, which need no section.
                if (!ByteArrays.AreEqual(file, start, zeros, 0, length))
                {
                    eeprom.FindOrAdd(ByteArrays.FromAscii(names[part])).Load(file, start, length);
                }
            }
        }
    }
}
