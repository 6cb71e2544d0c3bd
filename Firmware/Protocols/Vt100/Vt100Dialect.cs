using System;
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

        // A pass stops once it has done about 8 ms of work at the usual speed. See Vt100Screen.Work.
        private const int WorkPerPass = 90;
        private const int LongestAsciiRun = 120;
        private const int LongestDecodedRun = 24;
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

        // The length of the sequence that is about to run, after its ESC.
        private int _sequenceLength;

        private Vt100Dialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = new Vt100Screen(terminal.Screen.Grid);
            _commands = new EscapeCommands(terminal, _screen, _sequence);
            _characters = new Vt100Characters(terminal, _screen.Print);
            _keys = new Vt100Keys(terminal);
            _table = new CommandTable("terminal", terminal.Services.Counters) { Text = Print };
            _table.MarkText(' ', byte.MaxValue);
            _table.RowOf['\r'] = _table.RowOf['\n'] = CommandTable.TextRow;
            AddCommands(_table);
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
            CommandTable table = _table;
            byte[] data = link.Input;
            int end = link.End;

            // link.Start moves on before each handler runs, so that one which throws is not run again.
            for (screen.Work = 0; screen.Work < WorkPerPass && link.Holds == LinkHolds.None; screen.Work++)
            {
                int at = link.Start;
                if (screen.Repeats > 0)
                {
                    screen.RepeatSome();
                    continue;
                }

                if (at == end)
                {
                    return true;
                }

                int code = data[at];
                if (code is (>= ' ' and not Delete) or '\r' or '\n')
                {
                    int next = code < ' ' ? at
                        : code is >= '~' or '\\' || _commands.DrawsLines ? EndOfDecodedRun(data, at, end)
                        : EndOfAsciiRun(data, at, end);

                    // A run takes its line's end with it, which saves a short line a fifth of its time.
                    next += next < end && data[next] == '\r' ? 1 : 0;
                    next += next < end && data[next] == '\n' ? 1 : 0;
                    if (next == at)
                    {
                        return true;
                    }

                    link.Start = next;
                    table.Text(data, at, next - at);
                }
                else if (code != EscapeFraming.Escape)
                {
                    link.Start = ++at;
                    table.Run(table.RowOf[code], data, at);
                }
                else if (!TryEscape(link, at + 1))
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
                _table.Text(link.Input, start, link.End - start);
            }
        }

        // Such a run is copied to the screen as it is. It ends at a control, at UTF-8, and at "\" and "~", which have other codes.
        private static int EndOfAsciiRun(byte[] data, int at, int end)
        {
            const long Each = TextScan.EachByte;
            end = end - at < LongestAsciiRun ? end : at + LongestAsciiRun;

            // As in TextScan, a byte's top bit shows a find. The input is padded by what it held before, which the end cuts off.
            for (int last = data.Length - TextScan.WordLength; at < end && at <= last; at += TextScan.WordLength)
            {
                long bytes = BitConverter.ToInt64(data, at);
                long found = (bytes | (bytes - (' ' * Each)) | (bytes + (2 * Each)) | ((bytes ^ ('\\' * Each)) - Each)) & TextScan.TopBits;
                if (found != 0)
                {
                    at += (int)((((found ^ (found - 1)) & Each) * Each) >> 56) - 1;
                    return at < end ? at : end;
                }
            }

            while (at < end && data[at] is >= (byte)' ' and < (byte)'~' and not (byte)'\\')
            {
                at++;
            }

            return at < end ? at : end;
        }

        // Such a run is decoded, and is all ASCII or all UTF-8. A last character of which only a part has come is left for later.
        private int EndOfDecodedRun(byte[] data, int start, int end)
        {
            int at = start;
            end = end - at < LongestDecodedRun ? end : at + LongestDecodedRun;
            int first = data[start];
            for (int code; ++at < end && (code = data[at]) is >= ' ' and not Delete && (code ^ first) < 0x80;)
            {
            }

            _screen.Work += WorkPerDecodedByte * (at - start);
            return at < end ? at : Utf8Decoder.EndOfWhole(data, start, end);
        }

        private bool TryEscape(HostLink link, int at)
        {
            byte[] data = link.Input;
            int end = at + (_sequenceLength = _sequence.Measure(data, at, link.End - at));
            if (end > link.End)
            {
                return false;
            }

            link.Start = end;
            _screen.Work += 4 + (_sequenceLength / 2);
            _table.Run(_table.RowOf[EscapeFraming.Escape], data, at);
            if (_sequence.Command == EscapeFraming.Unfinished)
            {
                // A new start goes before the rest, so that it is skipped too. The "!" makes any sequence an unknown one.
                link.Start = end - 3;
                data[end - 3] = EscapeFraming.Escape;
                data[end - 2] = data[at] < '0' ? (byte)'!' : data[at];
                data[end - 1] = (byte)'!';
            }

            return true;
        }

        private void Print(byte[] text, int start, int count)
        {
            Vt100Screen screen = _screen;
            int end = start + count;
            int first = text[start];
            if (first < ' ')
            {
                count = 0;
            }
            else if (text[end - 1] < ' ')
            {
                count -= text[end - 2] < ' ' ? 2 : 1;
            }

            if (first is >= ' ' and < 0x80 && _commands.DrawsLines)
            {
                _characters.DrawLines(text, start, count);
                screen.Print(text, start, count);
            }
            else if (first is >= '~' or '\\')
            {
                _characters.Write(text, start, count);
            }
            else if (count > 0)
            {
                screen.Print(text, start, count);
            }

            for (start += count; start < end; start++)
            {
                screen.EndLine(text[start]);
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
            // As on a VT100, backspace, tab and the line ends act even inside a sequence.
            if (_sequence.HasControls)
            {
                RunControls(data, at);
            }

            if (!_commands.Run() && _sequence.Command != EscapeFraming.Unfinished)
            {
                Reason.Is("the terminal does not have this sequence, and skipped it");
                _table.Counters.Unknown++;
            }
        }

        private void RunControls(byte[] data, int at)
        {
            for (int end = at + _sequenceLength, left = MostControlsInSequence; at < end && left > 0; at++)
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
        }

        private int MeasureEscape(byte[] data, int at, int available) => _sequence.Measure(data, at, available);

        partial void AddCommands(CommandTable table);
    }
}
