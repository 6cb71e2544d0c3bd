using System;
using System.Collections;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// The saved settings, in memory: a section for each protocol that has saved any. Protocols write to theirs freely;
    /// <see cref="SettingsSaver"/> decides when they go to flash. Sections that nobody opens are saved again as they were.
    /// </summary>
    public sealed class Eeprom
    {
        /// <summary>See <see cref="CommonSettings"/>.</summary>
        public readonly SettingsSection Common;

        /// <summary>Goes up with every write that changes something.</summary>
        public int Revision;

        /// <summary>Null where the settings never go to flash.</summary>
        public SettingsSaver Saver;

        /// <summary>A bit for each of <see cref="CommonSettings.Keys"/> that the board file has, whatever its value.</summary>
        public int KeysInBoardFile;

        /// <summary>Counts each saved value that is out of range as a flash error. May be null.</summary>
        public Counters Counters;

        /// <summary>For reading. Each is a <see cref="SettingsSection"/>.</summary>
        public readonly ArrayList Sections = new ArrayList();

        /// <summary>The sections that have been left in the flash, or null.</summary>
        internal DormantSections Dormant;

        public Eeprom()
        {
            Common = Open(CommonSettings.Name, CommonSettings.Length);
        }

        /// <summary>
        /// Gives a section at least <paramref name="length"/> bytes long. Bytes that were never saved are 0, so a later
        /// release may ask for more. Call it at start-up, after the settings have been loaded.
        /// </summary>
        public SettingsSection Open(string name, int length)
        {
            if (Dormant != null && !Has(name))
            {
                throw new InvalidOperationException("Open a section during start-up.");
            }

            SettingsSection section = FindOrAdd(ByteArrays.FromAscii(name));
            section.Prepare(length);
            return section;
        }

        /// <summary>
        /// Reads, at start-up, one of the <see cref="CommonSettings"/>. It takes 8 bytes: the value, then what the board
        /// file said at the time. If the file now says something else, its owner has edited it, and that wins. So does
        /// a key that has been added, even with the default for its value. The board file also replaces a value that is out of range.
        /// </summary>
        public int ReconcileWithBoardFile(int at, int boardValue)
        {
            int basisAt = at + sizeof(int);
            int basis = Common.ReadInt32(basisAt);
            if (basis == boardValue && !CommonSettings.IsInRange(at, Common.ReadInt32(at)))
            {
                CountBadValue();
                Common.Preset(at, BitConverter.GetBytes(boardValue));
            }

            // If the host has saved a different value, the board file's is saved over it. Otherwise the host's would come back if
            // the edit were undone.
            bool isContested = Common.ReadInt32(at) != basis;
            bool isKeyNew = NoteKey(at / CommonSettings.SettingSize, isContested);
            if (basis == boardValue && !isKeyNew)
            {
                return Common.ReadInt32(at);
            }

            if (isContested)
            {
                Common.WriteInt32(at, boardValue);
                Common.WriteInt32(basisAt, boardValue);
            }
            else
            {
                byte[] bytes = BitConverter.GetBytes(boardValue);
                Common.Preset(at, bytes);
                Common.Preset(basisAt, bytes);
            }

            return boardValue;
        }

        /// <summary>
        /// Drops what a host has saved for a key that the owner has just set, since the file may say the same as before.
        /// Any key but the <see cref="CommonSettings.Keys"/> is ignored.
        /// </summary>
        public void YieldToBoardFile(string key)
        {
            int setting = Names.IndexOf(CommonSettings.Keys, key);
            if (setting >= 0)
            {
                int at = setting * CommonSettings.SettingSize;
                Common.WriteInt32(at, Common.ReadInt32(at + sizeof(int)));
                KeysInBoardFile |= 1 << setting;
            }
        }

        public bool Has(string name) => Find(ByteArrays.FromAscii(name)) != null;

        /// <summary>True if a restart would lose something.</summary>
        public bool DiffersFromStored()
        {
            foreach (SettingsSection section in Sections)
            {
                if (section.DiffersFromStored())
                {
                    return true;
                }
            }

            return false;
        }

        public void MarkStored()
        {
            foreach (SettingsSection section in Sections)
            {
                section.MarkStored();
            }
        }

        /// <summary>Forgets every setting of every protocol. The board must then restart, to fill in the defaults.</summary>
        public void Erase()
        {
            foreach (SettingsSection section in Sections)
            {
                section.Erase();
            }

            Dormant = null;
        }

        internal void CountBadValue()
        {
            if (Counters != null)
            {
                Counters.FlashErrors++;
            }
        }

        internal SettingsSection FindOrAdd(byte[] name)
        {
            SettingsSection section = Find(name);
            if (section == null)
            {
                section = new SettingsSection(this, name);
                Sections.Add(section);
            }

            return section;
        }

        private SettingsSection Find(byte[] name)
        {
            foreach (SettingsSection section in Sections)
            {
                if (section.Name.Length == name.Length && ByteArrays.AreEqual(section.Name, 0, name, 0, name.Length))
                {
                    return section;
                }
            }

            return null;
        }

        /// <returns>True if the board file has gained the key of this common setting.</returns>
        private bool NoteKey(int setting, bool isContested)
        {
            int at = CommonSettings.KeyStates + setting;
            int was = Common.Bytes[at];
            int state = (KeysInBoardFile & (1 << setting)) != 0 ? CommonSettings.KeyPresent : CommonSettings.KeyAbsent;
            if (isContested && was != 0)
            {
                Common.Write(at, state);
            }
            else if (was != state)
            {
                Common.Preset(at, (byte)state);
            }

            return was == CommonSettings.KeyAbsent && state == CommonSettings.KeyPresent;
        }
    }
}
