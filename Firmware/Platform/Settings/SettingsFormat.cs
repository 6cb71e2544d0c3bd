using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>The bytes of a settings file (README.md in this folder). It reads every released version.</summary>
    public static class SettingsFormat
    {
        public const int Version = 2;

        // "nBPK", read low byte first.
        internal const int Magic = 0x4B50426E;

        internal const int VersionAt = 4;
        internal const int RecentSavesAt = 5;
        internal const int SequenceAt = 8;
        internal const int BodyAt = 12;
        internal const int ChecksumSize = sizeof(int);

        // A byte for the length of its name, and two for the length of its settings.
        internal const int SectionOverhead = 3;

        private const int Version1Size = 1024;

        // Every protocol's settings together take under 5,000 of these bytes. Loading many more could exhaust the heap.
        private const int LargestSize = 8192;
        private const int MostSections = 40;

        public static int SequenceOf(byte[] file) => BitConverter.ToInt32(file, SequenceAt);

        public static int RecentSavesOf(byte[] file) => file[RecentSavesAt];

        /// <summary>Loads a file that <see cref="IsWhole(byte[])"/>.</summary>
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
                eeprom.FindOrAdd(NameAt(file, at)).Load(file, start, SectionEnd(file, at) - start);
            }
        }

        public static byte[] Write(Eeprom eeprom, int sequence, int recentSaves)
        {
            SettingsFile file = new SettingsFile(eeprom, sequence, recentSaves);
            byte[] bytes = file.Part(0, int.MaxValue);
            file.Close();
            return bytes;
        }

        public static bool IsWhole(byte[] file) => IsWhole(new HeldContent(file));

        public static bool IsWhole(IContent file)
        {
            int length = file.Length;
            int checksumAt = length - ChecksumSize;
            byte[] header = file.Part(0, BodyAt);
            return checksumAt >= BodyAt
                && length <= LargestSize
                && BitConverter.ToInt32(header, 0) == Magic
                && (header[VersionAt] == 1 ? length == Version1Size : header[VersionAt] == Version && SectionsFill(file, checksumAt))
                && BitConverter.ToInt32(file.Part(checksumAt, ChecksumSize), 0) == new Crc32().Of(file, checksumAt);
        }

        internal static byte[] NameAt(byte[] file, int at) => ByteArrays.Slice(file, at + SectionOverhead, file[at]);

        internal static int SectionEnd(byte[] file, int at) => at + SectionOverhead + file[at] + (file[at + 1] | (file[at + 2] << 8));

        private static bool SectionsFill(IContent file, int end)
        {
            int at = BodyAt;
            for (int sections = 0; at < end && sections < MostSections; sections++)
            {
                at += SectionEnd(file.Part(at, SectionOverhead), 0);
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
