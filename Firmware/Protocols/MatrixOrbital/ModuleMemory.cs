using System;
using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>A module's saved settings, by <see cref="Saved"/>, behind the Remember switch and the settings lock.</summary>
    internal sealed class ModuleMemory
    {
        /// <summary>The section of both Matrix Orbital generations.</summary>
        public const string SectionName = "matrix-orbital";

        /// <summary>The settings have never been saved, so defaults must be filled in with <see cref="Preset"/>.</summary>
        public readonly bool IsNew;

        /// <summary>As <see cref="IsNew"/>, or the defaults that were filled in are another generation's.</summary>
        public readonly bool IsNewToGeneration;

        public bool IsRemembering;
        public bool IsLocked;

        private readonly Terminal _terminal;
        private readonly SettingsSection _saved;
        private readonly SettingsSection _common;

        public ModuleMemory(Terminal terminal, Generation generation)
        {
            _terminal = terminal;
            Eeprom eeprom = terminal.Services.Eeprom;
            _common = eeprom.Common;
            _saved = generation == Generation.Usb2Lcd
                ? eeprom.Open("usb2lcd", Saved.Usb2LcdLength)
                : eeprom.Open(SectionName, Saved.Length);
            IsNew = Read(Saved.Generation) == 0;
            IsNewToGeneration = Read(Saved.Generation) != (int)generation;
            Preset(Saved.Generation, (byte)generation);
        }

        /// <summary>The settings to read, at the offsets of <see cref="Saved"/>.</summary>
        public byte[] Bytes => _saved.Bytes;

        /// <summary>Reads contrast or brightness, by its offset in <see cref="CommonSettings"/>.</summary>
        public int ReadLevel(int at) => _common.Bytes[at];

        public int Read(int setting) => _saved.Bytes[setting];

        public int ReadInt32(int setting) => _saved.ReadInt32(setting);

        public bool IsSet(int setting) => _saved.Bytes[setting] != 0;

        public void CopyTo(byte[] target, int setting) =>
            Array.Copy(_saved.Bytes, setting, target, 0, target.Length);

        public void Preset(int setting, params byte[] values) => _saved.Preset(setting, values);

        /// <summary>Replaces a saved byte that is above its range with 0.</summary>
        public void RequireAtMost(int setting, int highest) => _saved.RequireRange(setting, 0, highest, 0);

        public void Remember(int setting, int value)
        {
            if (IsRemembering)
            {
                Save(setting, value);
            }
        }

        public void Remember(int setting, bool isOn)
        {
            if (IsRemembering)
            {
                Save(setting, isOn ? 1 : 0);
            }
        }

        public void Save(int setting, int value)
        {
            if (MaySave())
            {
                SaveDespiteLock(setting, value);
            }
        }

        public void Save(int setting, byte[] source, int start, int count)
        {
            if (MaySave())
            {
                _saved.Write(setting, source, start, count);
            }
        }

        public void SaveInt32(int setting, int value)
        {
            if (MaySave())
            {
                _saved.WriteInt32(setting, value);
            }
        }

        public void SaveDespiteLock(int setting, int value) => _saved.Write(setting, value);

        /// <summary>Saves contrast or brightness, by its offset in <see cref="CommonSettings"/>.</summary>
        public void SaveLevel(int at, int level)
        {
            if (MaySave())
            {
                _common.WriteInt32(at, level);
            }
        }

        /// <summary>Counts the command as rejected if the lock forbids it to save.</summary>
        public bool MaySave()
        {
            if (IsLocked)
            {
                Reason.Is("a data lock protects the saved settings");
                _terminal.Reject();
            }

            return !IsLocked;
        }
    }
}
