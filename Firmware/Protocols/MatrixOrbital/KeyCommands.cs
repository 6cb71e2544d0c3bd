using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>A Matrix Orbital's keypad: key codes sent at once or kept for polling, with repeat or release codes.</summary>
    internal sealed class KeyCommands
    {
        public const int CodeCount = 2 * KeyWiring.MaxKeys;

        // The values of Saved.KeyRepeat. The first two are also command 126's.
        private const int Typematic = 0;
        private const int DownAndUp = 1;
        private const int NoRepeat = 2;

        private const int BufferSize = 10;
        private const int MoreAreWaiting = 0x80;
        private const int KeepCode = 255;
        private const byte DefaultDebounce = 8;
        private const long DebounceUnit = 6554;
        private const long RepeatInterval = 200 * Time.Millisecond;

        private readonly Module _module;
        private readonly ModuleMemory _memory;
        private readonly Keypad _keypad;
        private readonly KeyHandler _onKey;
        private readonly long _repeatDelay;
        private readonly byte[] _codes = new byte[CodeCount];
        private readonly byte[] _buffer = new byte[BufferSize];
        private int _buffered;
        private bool _sendsKeys;
        private int _repeat;
        private int _heldKey;
        private long _repeatAt = Time.Never;

        public KeyCommands(Module module)
        {
            _module = module;
            _memory = module.Memory;
            _keypad = module.Terminal.Keypad;
            _onKey = OnKey;
            bool isCurrent = module.Generation == Generation.Current;
            _repeatDelay = isCurrent ? Time.Second : Time.Second / 2;
            if (_memory.IsNew)
            {
                for (int key = 0; key < KeyWiring.MaxKeys; key++)
                {
                    _codes[key] = (byte)('A' + key);
                    _codes[KeyWiring.MaxKeys + key] = (byte)('a' + key);
                }

                _memory.Preset(Saved.KeyCodes, _codes);
                _memory.Preset(Saved.SendsKeys, 1);
                _memory.Preset(Saved.Debounce, DefaultDebounce);
            }

            if (_memory.IsNewToGeneration)
            {
                _memory.Preset(Saved.KeyRepeat, (byte)(isCurrent ? Typematic : NoRepeat));
            }
        }

        public void LoadSettings()
        {
            _memory.CopyTo(_codes, Saved.KeyCodes);
            _sendsKeys = _memory.IsSet(Saved.SendsKeys);
            _repeat = _memory.Read(Saved.KeyRepeat);
            _keypad.Debouncer.SettleTime = _memory.Read(Saved.Debounce) * DebounceUnit;
            _module.Terminal.PollEvery(_keypad.ScanInterval);
            _buffered = 0;
            _repeatAt = Time.Never;
        }

        public void Poll(long now)
        {
            _keypad.Scan(_onKey, now);
            if (now >= _repeatAt)
            {
                _repeatAt = now + RepeatInterval;

                // A held key would fill the poll buffer and crowd out the keys after it.
                if (_repeat == Typematic && _sendsKeys)
                {
                    _module.Reply(_codes[_heldKey]);
                }
            }
        }

        [Command(65, "auto-transmit-on", 0)]
        public void AutoTransmitOn() => _memory.Remember(Saved.SendsKeys, _sendsKeys = true);

        [Command(79, "auto-transmit-off", 0)]
        public void AutoTransmitOff() => _memory.Remember(Saved.SendsKeys, _sendsKeys = false);

        [Command(38, "poll-key", 0)]
        public void PollKey()
        {
            if (_buffered == 0)
            {
                _module.Reply(0);
                return;
            }

            _module.Reply(_buffer[0] | (--_buffered > 0 ? MoreAreWaiting : 0));
            Array.Copy(_buffer, 1, _buffer, 0, _buffered);
        }

        [Command(69, "clear-keys", 0)]
        public void ClearBuffer() => _buffered = 0;

        [Command(85, "debounce", 1)]
        public void SetDebounce(byte[] data, int at)
        {
            _keypad.Debouncer.SettleTime = data[at] * DebounceUnit;
            _memory.Remember(Saved.Debounce, data[at]);
        }

        [Command(126, "repeat-mode", 1)]
        [Checks("the mode")]
        public void SetRepeatMode(byte[] data, int at)
        {
            if (_module.Terminal.Accepts(data[at], Typematic, DownAndUp))
            {
                _memory.Remember(Saved.KeyRepeat, _repeat = data[at]);
            }
        }

        [Command(96, "repeat-off", 0)]
        public void RepeatOff() => _memory.Remember(Saved.KeyRepeat, _repeat = NoRepeat);

        [Command(213, "assign-key-codes", CodeCount)]
        public void AssignCodes(byte[] data, int at)
        {
            for (int i = 0; i < CodeCount; i++)
            {
                if (data[at + i] != KeepCode)
                {
                    _codes[i] = data[at + i];
                }
            }

            _memory.Save(Saved.KeyCodes, _codes, 0, CodeCount);
        }

        private void OnKey(int key, bool isDown, long now)
        {
            if (isDown)
            {
                _heldKey = key;
                _repeatAt = now + _repeatDelay;
                _module.Sound(_module.KeyBeep);
                Deliver(_codes[key]);
                return;
            }

            if (key == _heldKey)
            {
                _repeatAt = Time.Never;
            }

            if (_repeat == DownAndUp)
            {
                Deliver(_codes[KeyWiring.MaxKeys + key]);
            }
        }

        private void Deliver(byte code)
        {
            if (_sendsKeys)
            {
                _module.Reply(code);
            }
            else if (_buffered < BufferSize)
            {
                _buffer[_buffered++] = code;
            }
        }
    }
}
