using System;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>A module's saved settings, by <see cref="Saved"/>, behind the Remember switch and the settings lock.</summary>
    internal sealed class ModuleMemory
    {
        /// <summary>The settings have never been saved, so defaults must be filled in with <see cref="Preset"/>.</summary>
        public readonly bool IsNew;

        /// <summary>As <see cref="IsNew"/>, or the defaults that were filled in are another generation's.</summary>
        public readonly bool IsNewToGeneration;

        public bool IsRemembering;
        public bool IsLocked;

        private readonly Terminal _terminal;
        private readonly Eeprom _eeprom;
        private readonly int _section;

        public ModuleMemory(Terminal terminal, Generation generation)
        {
            _terminal = terminal;
            _eeprom = terminal.Services.Eeprom;
            _section = generation == Generation.Usb2Lcd ? EepromMap.Usb2Lcd : EepromMap.MatrixOrbital;
            IsNew = Read(Saved.Generation) == 0;
            IsNewToGeneration = Read(Saved.Generation) != (int)generation;
            Preset(Saved.Generation, (byte)generation);
        }

        /// <summary>The image, to be read at <see cref="IndexOf"/> a setting.</summary>
        public byte[] Bytes => _eeprom.Bytes;

        public int IndexOf(int setting) => _section + setting;

        public int Read(int setting) => _eeprom.Bytes[_section + setting];

        public bool IsSet(int setting) => _eeprom.Bytes[_section + setting] != 0;

        public void CopyTo(byte[] target, int setting) =>
            Array.Copy(_eeprom.Bytes, _section + setting, target, 0, target.Length);

        public void Preset(int setting, params byte[] values) => _eeprom.Preset(_section + setting, values);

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
                _eeprom.Write(_section + setting, source, start, count);
            }
        }

        public void SaveDespiteLock(int setting, int value) => _eeprom.Write(_section + setting, value);

        /// <summary>Saves contrast or brightness, which are kept at an <see cref="EepromMap"/> offset of their own.</summary>
        public void SaveLevel(int at, int level)
        {
            if (MaySave())
            {
                _eeprom.WriteInt32(at, level);
            }
        }

        /// <summary>Counts the command as rejected if the lock forbids it to save.</summary>
        public bool MaySave()
        {
            if (IsLocked)
            {
                _terminal.Reject();
            }

            return !IsLocked;
        }
    }
}
