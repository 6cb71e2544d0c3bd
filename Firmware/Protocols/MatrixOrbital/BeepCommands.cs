using System;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The buzzer. A beep is its command's four bytes as one number: hertz in the low half, milliseconds in the high.</summary>
    internal sealed class BeepCommands
    {
        private readonly Module _module;

        public BeepCommands(Module module)
        {
            _module = module;
        }

        public void LoadSettings()
        {
            _module.Terminal.Buzzer?.Silence();
            _module.KeyBeep = _module.Memory.ReadInt32(Saved.KeyBeep);
            _module.BellBeep = _module.Memory.ReadInt32(Saved.BellBeep);
        }

        [Command(187, "beep", 4)]
        public void Beep(byte[] data, int at) => _module.Sound(BitConverter.ToInt32(data, at));

        [Command(182, "key-beep", 4)]
        public void SetKeyBeep(byte[] data, int at) => _module.KeyBeep = Remember(Saved.KeyBeep, data, at);

        [Command(188, "bell-beep", 4)]
        public void SetBellBeep(byte[] data, int at) => _module.BellBeep = Remember(Saved.BellBeep, data, at);

        // A beep with no pitch or no length is off, and is stored as 0.
        private int Remember(int setting, byte[] data, int at)
        {
            bool isOff = BitConverter.ToInt16(data, at) == 0 || BitConverter.ToInt16(data, at + sizeof(short)) == 0;
            int beep = isOff ? 0 : BitConverter.ToInt32(data, at);
            if (_module.Memory.IsRemembering)
            {
                _module.Memory.SaveInt32(setting, beep);
            }

            return beep;
        }
    }
}
