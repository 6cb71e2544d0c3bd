using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Splits a terminal's input into text, control characters and escape sequences.</summary>
    [CommandSet]
    [IgnoredCommand(0, "ignored", 0, Last = 6)]
    [IgnoredCommand(16, "ignored", 0, Last = 26)]
    [IgnoredCommand(28, "ignored", 0, Last = 31)]
    [IgnoredCommand(Delete, "ignored", 0)]
    public sealed partial class Vt100Dialect : IDialect
    {
        private const int Delete = 127;

        // With this many bytes still in the driver, drawing gives way to the parser for a while.
        private const int FarBehind = 600;
        private const long BusyTime = 30 * Time.Millisecond;

        private const int LongestDecodedRun = 24;
        private const int WorkOfSequence = 4;
        private const int WorkOfControl = 3;
        private const int WorkPerDecodedByte = 2;
        private const int MostControlsInSequence = 8;

        private const int BellHertz = 2000;
        private const long BellTime = 100 * Time.Millisecond;

        private readonly Terminal _terminal;
        private readonly Vt100Screen _screen;
        private readonly EscapeFraming _sequence = new EscapeFraming();
        private readonly EscapeCommands _commands;
        private readonly Vt100Characters _characters;
        private readonly Vt100Keys _keys;
        private readonly CommandTable _table;
        private readonly int _escapeRow;

        private Vt100Dialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = new Vt100Screen(terminal.Screen.Grid);
            _commands = new EscapeCommands(terminal, _screen, _sequence);
            _characters = new Vt100Characters(terminal, _screen.Print);
            _keys = new Vt100Keys(terminal);
            _table = new CommandTable("terminal", terminal.Services.Counters) { Text = NoteText };
            _table.MarkText(' ', byte.MaxValue);
            _table.RowOf['\r'] = _table.RowOf['\n'] = CommandTable.TextRow;
            AddCommands(_table);
            _escapeRow = _table.RowOf[EscapeFraming.Escape];
        }

        public CommandTable[] Tables => new CommandTable[] { _table };

        public static IDevice Create(IDeviceParts parts)
        {
            Terminal terminal = new Terminal(parts, usesGrid: true);
            return new TextDevice(terminal, new Vt100Dialect(terminal));
        }

        public void PowerUp(long now)
        {
            _terminal.Common.UseBoardLevels();
            _terminal.Common.UseBoardBaud();
            _commands.Reset();
            _terminal.ShowBuiltInSplash();
        }

        public void Poll(long now) => _keys.Poll(now);

        public bool Receive(HostLink link)
        {
            Vt100Screen screen = _screen;
            byte[] data = link.Input;
            int end = link.End;
            if (link.Waiting > FarBehind)
            {
                screen.Grid.BusyUntil = _terminal.Now + BusyTime;
            }

            // link.Start moves on before each command runs, so that one which throws is not run again.
            for (screen.Work = 0; screen.Work < Vt100Screen.WorkPerPass && link.Holds == LinkHolds.None;)
            {
                int at = link.Start;
                if (screen.Repeats > 0)
                {
                    screen.RepeatSome();
                }
                else if (at == end)
                {
                    return true;
                }
                else if (data[at] == EscapeFraming.Escape)
                {
                    int length = _sequence.Measure(data, ++at, end - at);
                    if (at + length > end)
                    {
                        return true;
                    }

                    link.Start = at + length;
                    screen.Work += WorkOfSequence + (length >> 1);
                    _table.Run(_escapeRow, data, at);
                }
                else if (!_commands.DrawsLines && (link.Start = screen.PrintPlain(data, at, end)) > at)
                {
                    _table.Text(data, at, link.Start - at);
                }
                else if (!TryOther(link, at))
                {
                    return true;
                }
            }

            return false;
        }

        public void Abandon(HostLink link)
        {
            int start = link.Start;
            link.Start = link.End;
            if (link.Input[start] == EscapeFraming.Escape)
            {
                _table.Abandon(link.Input, start, link.End - start);
            }
            else
            {
                // The start of a UTF-8 character shows as "?".
                Decode(link.Input, start, link.End - start);
            }
        }

        // Text is printed as it is scanned, so the table's handler is there only for a trace to wrap.
        private static void NoteText(byte[] data, int start, int count)
        {
        }

        /// <summary>Takes a control character, or a run of text that needs decoding and is all ASCII or all UTF-8.</summary>
        /// <returns>False if only a part of a character has come.</returns>
        private bool TryOther(HostLink link, int start)
        {
            byte[] data = link.Input;
            int first = data[start];
            int at = link.Start = start + 1;
            _screen.Work += WorkOfControl;
            if (first is '\r' or '\n')
            {
                _table.Text(data, start, 1);
                _screen.EndLine(first);
                return true;
            }

            if (first is < ' ' or Delete)
            {
                _table.Run(_table.RowOf[first], data, at);
                return true;
            }

            // Outside the line-drawing set, the only ASCII that comes here is a lone "\" or "~".
            int end = first < 0x80 && !_commands.DrawsLines ? at : link.End - start < LongestDecodedRun ? link.End : start + LongestDecodedRun;
            while (at < end && (first < 0x80 ? data[at] is >= (byte)' ' and < Delete : data[at] >= 0x80))
            {
                at++;
            }

            if ((link.Start = at < end ? at : Utf8Decoder.EndOfWhole(data, start, end)) == start)
            {
                return false;
            }

            Decode(data, start, link.Start - start);
            return true;
        }

        private void Decode(byte[] text, int start, int count)
        {
            _table.Text(text, start, count);
            _screen.Work += WorkPerDecodedByte * count;
            if (text[start] < 0x80 && _commands.DrawsLines)
            {
                _characters.DrawLines(text, start, count);
                _screen.Print(text, start, count);
            }
            else
            {
                _characters.Write(text, start, count);
            }
        }

        [Command(7, "bell", 0)]
        private void Ring()
        {
            // Bells that come together ring once.
            if (_terminal.Buzzer is { DueAt: Time.Never } buzzer)
            {
                buzzer.Play(BellHertz, BellTime);
            }
        }

        [Command(8, "cursor-left", 0)]
        private void CursorLeft() => _screen.MoveTo(_screen.Grid.Column - 1, _screen.Grid.Row);

        [Command(9, "tab", 0)]
        private void Tab() => _screen.Tab();

        [Command(11, "line-feed", 0, Last = 12)]
        private void LineFeed() => _screen.EndLine('\n');

        [Command(14, "shift", 0, Last = 15)]
        private void Shift(byte[] data, int at) => _commands.UseSets(EscapeCommands.ShiftedOut, data[at - 1] == 14);

        [Command(EscapeFraming.Escape, "escape", 1, Measure = nameof(MeasureEscape))]
        private void Escape(byte[] data, int at)
        {
            int command = _sequence.Command;
            if (command >= EscapeFraming.Unfinished)
            {
                command = PrepareOddSequence(command, data, at);
            }

            if (!_commands.Run(command) && command < EscapeFraming.Unfinished)
            {
                Reason.Is("the terminal does not have this sequence, and skipped it");
                _table.Counters.Unknown++;
            }
        }

        /// <returns>The command that is left to run.</returns>
        private int PrepareOddSequence(int command, byte[] data, int start)
        {
            // As on a VT100, backspace, tab and the line ends act even inside a sequence.
            HostLink link = _terminal.Sender;
            int end = link.Start;
            for (int at = start, left = command < EscapeFraming.WithControls ? 0 : MostControlsInSequence; at < end && left > 0; at++)
            {
                switch (data[at])
                {
                    case 8: CursorLeft(); break;
                    case 9: Tab(); break;
                    case >= 10 and <= 13: _screen.EndLine(data[at]); break;
                    default: continue;
                }

                left--;
            }

            if ((command & EscapeFraming.Unfinished) != 0)
            {
                // A made-up start is written before the rest of the sequence, so that the rest is skipped too. The "!" makes it
                // an unknown one.
                link.Start = end - 3;
                data[end - 3] = EscapeFraming.Escape;
                data[end - 2] = data[start] < '0' ? (byte)'!' : data[start];
                data[end - 1] = (byte)'!';
            }

            return command & ~EscapeFraming.WithControls;
        }

        private int MeasureEscape(byte[] data, int at, int available) => _sequence.Measure(data, at, available);

        partial void AddCommands(CommandTable table);
    }
}
