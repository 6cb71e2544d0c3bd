using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// Keeps the settings in two files, and always writes the one that is not current, so a power cut leaves either
    /// the old settings or the new.
    /// </summary>
    public sealed class SettingsStore
    {
        public const string FirstFile = "settings-a.bin";
        public const string SecondFile = "settings-b.bin";

        private readonly IFiles _files;
        private readonly Counters _counters;
        private int _sequence;
        private bool _isFirstCurrent;
        private bool _wasUnreadable;

        // The file that was loaded, until start-up ends.
        private byte[] _loaded;

        public SettingsStore(IFiles files, Counters counters)
        {
            _files = files;
            _counters = counters;
        }

        /// <summary>Loads the newer of the files that are whole. With none, the settings stay as they are.</summary>
        /// <returns>The count of recent saves that was stored with it.</returns>
        public int Load(Eeprom eeprom)
        {
            byte[] file = _loaded = ReadCurrent();
            if (file == null)
            {
                return 0;
            }

            SettingsFormat.Read(file, eeprom);
            return SettingsFormat.RecentSavesOf(file);
        }

        /// <summary>Drops from the heap the sections that nobody has opened. Call it at the end of start-up, before any save.</summary>
        public void LeaveUnopenedInFlash(Eeprom eeprom)
        {
            // Where the other file could not be read it may be the newer, and then the next save overwrites this one.
            if (_loaded != null && _loaded[SettingsFormat.VersionAt] == SettingsFormat.Version && !_wasUnreadable)
            {
                DormantSections dormant = new DormantSections(_files, _isFirstCurrent ? FirstFile : SecondFile, _loaded, eeprom);
                eeprom.Dormant = dormant.Length == 0 ? null : dormant;
            }

            _loaded = null;
        }

        /// <returns>False if the flash failed; the settings saved before are still there.</returns>
        public bool Save(Eeprom eeprom, int recentSaves)
        {
            if (_wasUnreadable)
            {
                // A file that could not be read at start-up may read now, and this save needs a higher number than it has.
                ReadCurrent();
            }

            int sequence = unchecked(_sequence + 1);
            string name = _isFirstCurrent ? SecondFile : FirstFile;
            if (!TryWrite(name, eeprom, sequence, recentSaves))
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

        private byte[] ReadCurrent()
        {
            _wasUnreadable = false;
            byte[] first = ReadIfWhole(FirstFile);
            byte[] second = ReadIfWhole(SecondFile);
            if (first == null && second == null)
            {
                return null;
            }

            // The sequence numbers are compared by their difference, so that they may wrap.
            _isFirstCurrent = first != null
                && (second == null || unchecked(SettingsFormat.SequenceOf(first) - SettingsFormat.SequenceOf(second)) > 0);
            byte[] file = _isFirstCurrent ? first : second;
            _sequence = SettingsFormat.SequenceOf(file);
            return file;
        }

        private bool TryWrite(string name, Eeprom eeprom, int sequence, int recentSaves)
        {
            SettingsFile file = null;
            try
            {
                file = new SettingsFile(eeprom, sequence, recentSaves);

                // The file is read back, because the runtime does not report an error that comes when a file is closed. Trusting
                // a bad file would make the next save overwrite the only good one.
                _files.Write(name, file);
                if (!_files.Holds(name, file))
                {
                    return false;
                }

                eeprom.Dormant?.MoveTo(name, file);
                return true;
            }
            catch (Exception)
            {
                return false;
            }
            finally
            {
                file?.Close();
            }
        }

        private byte[] ReadIfWhole(string name)
        {
            try
            {
                byte[] file = _files.Read(name);
                if (file == null || SettingsFormat.IsWhole(file))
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
    }
}
