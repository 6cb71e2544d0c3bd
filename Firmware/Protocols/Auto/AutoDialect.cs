using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Protocols.MatrixOrbital;
using NanoBackpack.Protocols.Mpth;
using NanoBackpack.Settings;

namespace NanoBackpack.Protocols.Auto
{
    /// <summary>
    /// MPTH or Matrix Orbital, by the first whole, valid command. Until then it is whichever last saved a setting, so
    /// that saved splashes and outputs hold from power-up. A new board is a Matrix Orbital, whose hosts may open with
    /// control characters. A wrong choice is mended by two commands of the other dialect in a row.
    /// </summary>
    public sealed class AutoDialect : IDialect
    {
        // The section's one setting: 1 if an MPTH host was the last to save anything.
        private const int WasMpthLast = 0;

        private const int HighestAscii = 127;

        private readonly Terminal _terminal;
        private readonly Eeprom _eeprom;
        private readonly SettingsSection _saved;
        private readonly PrefixDialect _mpth;
        private readonly MatrixOrbitalDialect _matrixOrbital;
        private readonly Overheard _overheard;
        private readonly int _rows;
        private PrefixDialect _current;
        private PrefixDialect _other;
        private int _revision;
        private bool _hasChosen;
        private bool _hasText;
        private bool _followsUtf8;

        public AutoDialect(Terminal terminal)
        {
            _terminal = terminal;
            _rows = terminal.Screen.Memory.MostRows;
            _overheard = new Overheard(_rows);
            _eeprom = terminal.Services.Eeprom;
            _saved = _eeprom.Open("auto", 1);
            _mpth = new MpthDialect(terminal);
            _matrixOrbital = new MatrixOrbitalDialect(terminal, Generation.Legacy);
            _revision = _eeprom.Revision;
            Use(_saved.Bytes[WasMpthLast] == 0 || _matrixOrbital.IsLocked ? _matrixOrbital : _mpth);
            if (_matrixOrbital.IsLocked)
            {
                Choose(_matrixOrbital);
            }
        }

        public CommandTable[] Tables => new CommandTable[] { _mpth.Tables[0], _matrixOrbital.Tables[0] };

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts);
            return new TextDevice(terminal, new AutoDialect(terminal));
        }

        public void PowerUp(long now) => _current.PowerUp(now);

        public bool Receive(HostLink link)
        {
            bool isStarved = Parse(link);
            if (_eeprom.Revision != _revision)
            {
                NoteWhoSaved();
            }

            return isStarved;
        }

        public void Abandon(HostLink link) =>
            (link.Input[link.Start] == _current.Tables[0].Prefix ? _current : _other).Abandon(link);

        public void Poll(long now) => _current.Poll(now);

        // Goes a command or a run of text at a time while the other dialect is in question, and at full speed otherwise.
        private bool Parse(HostLink link)
        {
            while (link.Start < link.End && link.Holds == LinkHolds.None)
            {
                if (_hasChosen && _overheard.Count == 0)
                {
                    int otherAt = _other.FindPrefix(link.Input, link.Start, link.End - link.Start);
                    if (otherAt < 0)
                    {
                        return _current.Receive(link);
                    }

                    ReceiveUpTo(link, otherAt);
                    link.CheckTime();
                    if (link.Holds != LinkHolds.None)
                    {
                        break;
                    }
                }

                if (!(_hasChosen ? StepAndListen(link) : StepTowardsChoice(link)))
                {
                    return true;
                }

                if (link.Start < link.End)
                {
                    link.CheckTime();
                }
            }

            return link.Start == link.End;
        }

        private void ReceiveUpTo(HostLink link, int limit)
        {
            int end = link.End;
            link.End = limit;
            try
            {
                _current.Receive(link);
            }
            finally
            {
                link.End = end;
            }
        }

        /// <returns>False if more must arrive first.</returns>
        private bool StepTowardsChoice(HostLink link)
        {
            byte[] data = link.Input;
            int at = link.Start;
            for (int turn = 0; turn < 2; turn++)
            {
                PrefixDialect dialect = turn == 0 ? _current : _other;
                int end = ValidCommands.EndOf(dialect, data, at, link.End, _followsUtf8, _rows);
                if (end > link.End)
                {
                    return false;
                }

                if (end != ValidCommands.None)
                {
                    if (dialect != _current)
                    {
                        ChangeDialect(keepsText: _hasText);
                    }

                    Choose(dialect);
                    return true;
                }
            }

            CommandTable table = _current.Tables[0];
            if (data[at] != table.Prefix)
            {
                _hasText = true;
                _current.ReceiveText(link, NextPrefix(data, at + 1, link.End));
                _followsUtf8 = data[link.Start - 1] > HighestAscii;
                return true;
            }

            // An invalid command must not swallow the start of a valid one.
            int commandEnd = _current.EndOfCommand(data, at, link.End);
            if (commandEnd > link.End)
            {
                return false;
            }

            _followsUtf8 = false;
            link.Start = NextPrefix(data, at + 1, commandEnd);
            if (link.Start < commandEnd)
            {
                Reason.Is("it is no valid command, and another starts inside it");
                table.Abandon(data, at, link.Start - at);
            }
            else
            {
                _current.RunCommand(data, at, commandEnd);
            }

            return true;
        }

        /// <returns>False if more must arrive first.</returns>
        private bool StepAndListen(HostLink link)
        {
            byte[] data = link.Input;
            int at = link.Start;
            bool isCommand = _current.FindPrefix(data, at, 1) == at;

            // Each prefix of the other dialect takes time to look into, so a step of text holds one at most.
            int strideEnd = at + PrefixDialect.Stride < link.End ? at + PrefixDialect.Stride : link.End;
            int end = isCommand ? _current.EndOfCommand(data, at, link.End) : NextPrefix(data, at + 1, strideEnd);
            if (end > link.End)
            {
                return false;
            }

            if (isCommand && ValidCommands.EndOf(_current, data, at, link.End, mayBeText: false, _rows) == end)
            {
                _overheard.Forget();
            }
            else if (!_matrixOrbital.IsLocked)
            {
                // An MPTH knows no locks, so a locked board stays a Matrix Orbital.
                int provenAt = _overheard.Listen(_other, link, end);
                if (provenAt != ValidCommands.None)
                {
                    link.Start = provenAt;
                    Mend();
                    return true;
                }
            }

            link.Start = end;
            if (isCommand)
            {
                _current.RunCommand(data, at, end);
            }
            else
            {
                _current.Tables[0].Text(data, at, end - at);
            }

            return true;
        }

        private void Mend()
        {
            // Takes back what misread bytes may have set, such as outputs and cursors.
            _current.LoadSettings(_terminal.Now);
            ChangeDialect(keepsText: false);
            Choose(_current);
            _overheard.Replay(_current);
        }

        private void ChangeDialect(bool keepsText)
        {
            if (_eeprom.Revision != _revision)
            {
                NoteWhoSaved();
            }

            if (!keepsText)
            {
                _terminal.Screen.Clear();
            }

            Use(_other);
            _current.LoadSettings(_terminal.Now);
        }

        private void Use(PrefixDialect dialect)
        {
            _current = dialect;
            _other = dialect == _mpth ? _matrixOrbital : _mpth;
        }

        private void Choose(PrefixDialect dialect)
        {
            _hasChosen = true;
            _terminal.Services.ChosenProtocol = dialect.Tables[0].Name;
        }

        private void NoteWhoSaved()
        {
            _saved.Write(WasMpthLast, _current == _mpth ? 1 : 0);
            _revision = _eeprom.Revision;
        }

        /// <returns>The index of either dialect's first prefix in a range, or <paramref name="end"/>.</returns>
        private int NextPrefix(byte[] data, int start, int end)
        {
            int at = _mpth.FindPrefix(data, start, end - start);
            end = at < 0 ? end : at;
            at = _matrixOrbital.FindPrefix(data, start, end - start);
            return at < 0 ? end : at;
        }
    }
}
