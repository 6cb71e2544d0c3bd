using System;
using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>
    /// The parser of every text protocol: a prefix byte, a code and its arguments make a command, and all else is text.
    /// It works a command or a run of text at a time, never a byte.
    /// </summary>
    public abstract class PrefixDialect : IDialect
    {
        private const int HeaderLength = 2;

        private CommandTable _table;
        private byte _prefix;

        // Array.IndexOf takes an object, and boxing allocates.
        private object _boxedPrefix;

        /// <summary>Null, or the only codes that may run.</summary>
        private byte[] _unlockedCodes;

        public CommandTable Table
        {
            get => _table;
            protected set => _table = value;
        }

        public CommandTable[] Tables => new CommandTable[] { _table };

        public byte Prefix
        {
            get => _prefix;
            protected set
            {
                if (_boxedPrefix == null || value != _prefix)
                {
                    _prefix = value;
                    _boxedPrefix = value;
                }
            }
        }

        public void PowerUp(long now)
        {
            LoadSettings(now);
            Greet();
        }

        /// <summary>Puts the saved settings into effect, leaving the text as it is.</summary>
        public abstract void LoadSettings(long now);

        public abstract void Poll(long now);

        /// <returns>The index of the first prefix in a range, or -1.</returns>
        public int FindPrefix(byte[] data, int start, int count) => Array.IndexOf(data, _boxedPrefix, start, count);

        /// <summary>Refuses all commands but these; with null, none.</summary>
        public void LockAllBut(byte[] codes) => _unlockedCodes = codes;

        public bool Receive(HostLink link)
        {
            Command[] commands = _table.Commands;
            byte[] rowOf = _table.RowOf;
            byte[] data = link.Input;
            int at = link.Start;
            int end = link.End;

            // link.Start moves on before each handler runs, so that one which throws is not run again.
            while (at < end && !link.IsPaused)
            {
                if (data[at] != _prefix)
                {
                    int next = Array.IndexOf(data, _boxedPrefix, at, end - at);
                    link.Start = next = next < 0 ? end : next;
                    _table.Text(data, at, next - at);
                    at = next;
                    continue;
                }

                int arguments = at + HeaderLength;
                if (arguments > end)
                {
                    return true;
                }

                Command command = commands[rowOf[data[at + 1]]];
                at = command.Measure == null ? arguments + command.Length
                    : arguments < end && data[arguments] < command.SoleArgumentBelow ? arguments + 1
                    : arguments + command.Measure(data, arguments, end - arguments);
                if (at > end)
                {
                    return true;
                }

                link.Start = at;
                if (_unlockedCodes == null)
                {
                    command.Run(data, arguments);
                }
                else
                {
                    RunUnlessLocked(command, data, arguments - HeaderLength, at);
                }
            }

            return at == end;
        }

        public void Abandon(HostLink link)
        {
            int start = link.Start;
            int count = link.End - start;
            link.Start = link.End;
            if (count == 0)
            {
                return;
            }

            // A command whose argument is optional was whole after all.
            Command command = count == HeaderLength ? _table.Commands[_table.RowOf[link.Input[start + 1]]] : null;
            if (command != null && command.Length == 0)
            {
                RunUnlessLocked(command, link.Input, start, link.End);
            }
            else
            {
                _table.Abandoned(link.Input, start, count);
            }
        }

        /// <summary>Shows the splash or the start-up screen.</summary>
        protected abstract void Greet();

        private void RunUnlessLocked(Command command, byte[] data, int start, int end)
        {
            bool mayRun = _unlockedCodes == null;
            for (int i = 0; !mayRun && i < _unlockedCodes.Length; i++)
            {
                mayRun = _unlockedCodes[i] == command.Code;
            }

            if (mayRun)
            {
                command.Run(data, start + HeaderLength);
            }
            else
            {
                _table.Locked(data, start, end - start);
            }
        }
    }
}
