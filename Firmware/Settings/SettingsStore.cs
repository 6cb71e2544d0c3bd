using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// Keeps the EEPROM image in two files, and always writes the one that is not current, so a power cut leaves either
    /// the old settings or the new. The layout is in docs/settings.md.
    /// </summary>
    public sealed class SettingsStore
    {
        public const string FirstFile = "settings-a.bin";
        public const string SecondFile = "settings-b.bin";
        public const int FormatVersion = 1;

        // "nBPK", read low byte first.
        private const int Magic = 0x4B50426E;

        private const int VersionAt = 4;
        private const int RecentSavesAt = 5;
        private const int SequenceAt = 8;
        private const int ImageAt = 12;
        private const int ChecksumAt = ImageAt + EepromMap.Size;
        private const int FileSize = ChecksumAt + sizeof(int);

        private readonly IFiles _files;
        private readonly Counters _counters;
        private readonly Crc32 _crc = new Crc32();
        private int _sequence;
        private bool _isFirstCurrent;
        private bool _wasUnreadable;

        public SettingsStore(IFiles files, Counters counters)
        {
            _files = files;
            _counters = counters;
        }

        /// <summary>Loads the newer of the files that are whole. With none, the image stays as it is.</summary>
        /// <returns>The count of recent saves that was stored with it.</returns>
        public int Load(Eeprom eeprom)
        {
            byte[] file = ReadCurrent();
            if (file == null)
            {
                return 0;
            }

            eeprom.Load(file, ImageAt);
            return file[RecentSavesAt];
        }

        /// <returns>False if the flash failed; the settings saved before are still there.</returns>
        public bool Save(Eeprom eeprom, int recentSaves)
        {
            if (_wasUnreadable)
            {
                // If that file reads again, this save must still outrank it.
                ReadCurrent();
            }

            int sequence = unchecked(_sequence + 1);
            byte[] file = new byte[FileSize];
            ByteArrays.PutInt32(file, 0, Magic);
            file[VersionAt] = FormatVersion;
            file[RecentSavesAt] = (byte)recentSaves;
            ByteArrays.PutInt32(file, SequenceAt, sequence);
            Array.Copy(eeprom.Bytes, 0, file, ImageAt, EepromMap.Size);
            ByteArrays.PutInt32(file, ChecksumAt, _crc.Of(file, ChecksumAt));

            string name = _isFirstCurrent ? SecondFile : FirstFile;
            if (!TryWrite(name, file))
            {
                _counters.FlashErrors++;
                return false;
            }

            _sequence = sequence;
            _isFirstCurrent = !_isFirstCurrent;
            _counters.Saves++;
            eeprom.MarkStored();
            return true;
        }

        private static int SequenceOf(byte[] file) => BitConverter.ToInt32(file, SequenceAt);

        private byte[] ReadCurrent()
        {
            _wasUnreadable = false;
            byte[] first = ReadIfWhole(FirstFile);
            byte[] second = ReadIfWhole(SecondFile);
            if (first == null && second == null)
            {
                return null;
            }

            // By difference, so that the sequence number may wrap.
            _isFirstCurrent = first != null && (second == null || unchecked(SequenceOf(first) - SequenceOf(second)) > 0);
            byte[] file = _isFirstCurrent ? first : second;
            _sequence = SequenceOf(file);
            return file;
        }

        private bool TryWrite(string name, byte[] file)
        {
            try
            {
                // Read back, because the runtime does not report an error that comes when the file is closed. Trusting
                // a bad file would make the next save overwrite the only good one.
                _files.Write(name, file);
                byte[] written = _files.Read(name);
                return written != null && written.Length == FileSize && ByteArrays.AreEqual(file, 0, written, 0, FileSize);
            }
            catch (Exception)
            {
                return false;
            }
        }

        private byte[] ReadIfWhole(string name)
        {
            try
            {
                byte[] file = _files.Read(name);
                if (file == null || IsWhole(file))
                {
                    return file;
                }
            }
            catch (Exception)
            {
                _wasUnreadable = true;
            }

            _counters.FlashErrors++;
            return null;
        }

        private bool IsWhole(byte[] file) =>
            file.Length == FileSize
            && BitConverter.ToInt32(file, 0) == Magic
            && file[VersionAt] == FormatVersion
            && BitConverter.ToInt32(file, ChecksumAt) == _crc.Of(file, ChecksumAt);
    }
}
