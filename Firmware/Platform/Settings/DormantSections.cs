using System;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// The sections of the protocols that are not running, one after another. Together they can take 5 KB of heap, so they stay in the
    /// current settings file, and each save copies them to the next.
    /// </summary>
    internal sealed class DormantSections
    {
        private readonly IFiles _files;
        private string _name;
        private int _checksum;

        // The file is open from the first read until Close.
        private IContent _file;

        // Pairs of an offset in the file and a length.
        private int[] _runs = new int[0];

        /// <summary>Takes the sections that nobody has opened out of the settings, which were loaded from this file.</summary>
        public DormantSections(IFiles files, string name, byte[] file, Eeprom eeprom)
        {
            int checksumAt = file.Length - SettingsFormat.ChecksumSize;
            _files = files;
            _name = name;
            _checksum = BitConverter.ToInt32(file, checksumAt);
            for (int at = SettingsFormat.BodyAt; at < checksumAt; at = SettingsFormat.SectionEnd(file, at))
            {
                SettingsSection section = eeprom.FindOrAdd(SettingsFormat.NameAt(file, at));
                if (!section.IsOpen)
                {
                    eeprom.Sections.Remove(section);
                    Add(at, SettingsFormat.SectionEnd(file, at) - at);
                }
            }
        }

        public int Length { get; private set; }

        /// <summary>False if the file has gone, or been damaged, since it was loaded or saved. It throws if the flash fails.</summary>
        public bool IsSound()
        {
            _file ??= _files.Open(_name);
            return _file != null && SettingsFormat.IsWhole(_file) && ChecksumOf(_file) == _checksum;
        }

        public void Close()
        {
            _file?.Close();
            _file = null;
        }

        /// <summary>Follows the sections to the end of the file that has just been saved.</summary>
        public void MoveTo(string name, SettingsFile file)
        {
            _name = name;
            _checksum = ChecksumOf(file);
            _runs = new int[] { file.Length - SettingsFormat.ChecksumSize - Length, Length };
        }

        /// <summary>Copies whatever falls inside the part, if the sections start at this place in it.</summary>
        public void CopyTo(byte[] part, int at)
        {
            for (int run = 0; run < _runs.Length; run += 2)
            {
                int end = at + _runs[run + 1];
                int to = end < part.Length ? end : part.Length;
                for (int from = at > 0 ? at : 0; from < to; from += StoredFile.PieceLength)
                {
                    int count = to - from < StoredFile.PieceLength ? to - from : StoredFile.PieceLength;
                    _file ??= _files.Open(_name);
                    Array.Copy(_file.Part(_runs[run] + from - at, count), 0, part, from, count);
                }

                at = end;
            }
        }

        private static int ChecksumOf(IContent file) =>
            BitConverter.ToInt32(file.Part(file.Length - SettingsFormat.ChecksumSize, SettingsFormat.ChecksumSize), 0);

        private void Add(int start, int length)
        {
            int count = _runs.Length;
            if (count == 0 || _runs[count - 2] + _runs[count - 1] != start)
            {
                int[] longer = new int[count + 2];
                _runs.CopyTo(longer, 0);
                longer[count] = start;
                _runs = longer;
            }

            _runs[_runs.Length - 1] += length;
            Length += length;
        }
    }
}
