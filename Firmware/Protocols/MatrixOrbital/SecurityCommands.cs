using NanoBackpack.Core;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Remember, and the data locks.</summary>
    internal sealed class SecurityCommands
    {
        public const byte LockCode = 202;
        public const byte SaveLockCode = 203;

        // Two fixed bytes come before the level, so that noise cannot lock the module.
        private const int FirstKey = 245;
        private const int SecondKey = 160;

        private const int LinkBit = 1 << 3;
        private const int SettingsBit = 1 << 4;
        private const int CommandsBit = 1 << 6;
        private const int DisplayBit = 1 << 7;
        private const int AllBits = LinkBit | SettingsBit | CommandsBit | DisplayBit;

        private readonly Module _module;
        private readonly PrefixDialect _parser;
        private readonly byte[] _lockCodes = { LockCode, SaveLockCode };
        private int _level;

        public SecurityCommands(Module module, PrefixDialect parser)
        {
            _module = module;
            _parser = parser;
        }

        /// <summary>True while any lock is in force, or saved.</summary>
        public bool IsLocked => ((_level | _module.Memory.Read(Saved.Lock)) & AllBits) != 0;

        public static bool HasKey(byte[] data, int at) => data[at] == FirstKey && data[at + 1] == SecondKey;

        /// <summary>Adds the saved lock to the one in force. Replacing it would let a reset lift a lock.</summary>
        public void LoadSettings()
        {
            _module.Memory.IsRemembering = false;
            UseLevel(_level | _module.Memory.Read(Saved.Lock));
        }

        [Command(147, "remember", 1)]
        [Checks("the switch")]
        public void SetRemember(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], 0, 1))
            {
                _module.Memory.IsRemembering = data[at] == 1;
            }
        }

        [Command(LockCode, "lock", 3)]
        public void Lock(byte[] data, int at) => TryLock(data, at);

        [Command(SaveLockCode, "save-lock", 3)]
        public void SaveLock(byte[] data, int at)
        {
            if (TryLock(data, at))
            {
                _module.Memory.SaveDespiteLock(Saved.Lock, data[at + 2]);
            }
        }

        private bool TryLock(byte[] data, int at)
        {
            if (!HasKey(data, at))
            {
                Reason.Is("the first two arguments must be {0} and {1}", FirstKey, SecondKey);
                _module.Terminal.Reject();
                return false;
            }

            UseLevel(data[at + 2]);
            _module.Terminal.Sender.CheckTime();
            return true;
        }

        private void UseLevel(int level)
        {
            _level = level;
            _module.Terminal.Services.DataLock = level & AllBits;
            _module.IsLinkLocked = (level & LinkBit) != 0;
            _module.Memory.IsLocked = (level & SettingsBit) != 0;
            _module.IsDisplayLocked = (level & DisplayBit) != 0;
            _parser.LockAllBut((level & CommandsBit) != 0 ? _lockCodes : null);
        }
    }
}
