using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Grid;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Splits a terminal's input into text, control characters and escape sequences.</summary>
    [CommandSet]
    [IgnoredCommand(0, "ignored", 0, Last = 6)]
    [IgnoredCommand(16, "ignored", 0, Last = 26)]
    [IgnoredCommand(28, "ignored", 0, Last = 31)]
    [IgnoredCommand(EscapeFraming.Delete, "ignored", 0)]
    public sealed partial class Vt100Dialect : IDialect
    {
        // The time is checked after this many bytes, and after each command that may take long.
        private const int Stride = PrefixDialect.Stride;

        // Skipping repays its search if it passes over an eighth of the input.
        private const int LeastSkippedShare = 8;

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

        // A search for lines to skip is slow. After one that finds few, there is no other until all that it covered has been parsed.
        private long _searchedTo;

        private Vt100Dialect(Terminal terminal)
        {
            _terminal = terminal;
            _screen = new Vt100Screen(terminal.Screen.Grid);
            _keys = new Vt100Keys(terminal);
            _commands = new EscapeCommands(terminal, _screen, _sequence, _keys);
            _characters = new Vt100Characters(terminal, _screen);
            _table = new CommandTable("terminal", terminal.Services.Counters) { Text = NoteText };
            _table.MarkText(' ', byte.MaxValue);
            _table.RowOf['\t'] = _table.RowOf['\r'] = _table.RowOf['\n'] = CommandTable.TextRow;
            AddCommands(_table);
        }

        public CommandTable[] Tables => new CommandTable[] { _table };

        public static IDevice Create(IDeviceParts parts)
        {
            DisplayWiring display = parts.Services.Board.Display;
            int inputSize = display.Rows * Vt100Screen.AffordableLine;
            Terminal terminal = new Terminal(parts, inputSize > Terminal.InputSize ? inputSize : Terminal.InputSize);
            terminal.Screen.Grid = new CellGrid(display.Columns, display.Rows, TextFrame.Blanks);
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
            EscapeFraming sequence = _sequence;
            CommandRunner run = _table.Run;
            RunHandler noteText = _table.Text;
            byte[] rowOf = _table.RowOf;
            byte[] data = link.Input;
            int end = link.End;
            Repeat(link);
            if (link.Waiting > 0 && link.Holds == LinkHolds.None && screen.Grid.Row == screen.Bottom)
            {
                SkipHiddenLines(link);
            }

            // link.Start moves on before each command runs, so that one which throws is not run again.
            int at = link.Start;
            int strideEnd = at + Stride < end ? at + Stride : end;
            while (link.Holds == LinkHolds.None)
            {
                if (at >= strideEnd)
                {
                    if (at == end)
                    {
                        return true;
                    }

                    link.CheckTime();
                    strideEnd = at + Stride < end ? at + Stride : end;
                    continue;
                }

                int code = data[at];
                int next;
                if (code == EscapeFraming.Escape)
                {
                    if ((next = ++at + sequence.Measure(data, at, end - at)) > end)
                    {
                        return true;
                    }

                    link.Start = next;
                    run(rowOf[code], data, at);
                }
                else if (rowOf[code] != CommandTable.TextRow)
                {
                    run(rowOf[code], data, link.Start = at + 1);
                }
                else if (code < EscapeFraming.Delete && !screen.Inserts && !screen.DrawsLines)
                {
                    link.Start = next = screen.PrintPlain(data, at, strideEnd, end);
                    noteText(data, at, next - at);
                }
                else if (!TryOtherText(link, at))
                {
                    return true;
                }

                at = link.Start;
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

        private void SkipHiddenLines(HostLink link)
        {
            int start = link.Start;
            if (link.Received >= _searchedTo && link.Received - _searchedTo < link.End - start)
            {
                return;
            }

            int end = _screen.EndOfHidden(link.Input, start, link.End);
            if (end - start < (link.End - start) / LeastSkippedShare || (link.Start = _screen.Skip(link.Input, start, end)) == start)
            {
                _searchedTo = link.Received;
                return;
            }

            _table.Text(link.Input, start, link.Start - start);
            link.CheckTime();
        }

        // What a turn has no time for is left for the next.
        private void Repeat(HostLink link)
        {
            for (; _screen.Repeats > 0 && link.Holds == LinkHolds.None; link.CheckTime())
            {
                _screen.RepeatSome();
            }
        }

        /// <summary>Takes what <see cref="Vt100Screen.PrintPlain"/> cannot: other characters, and text in insert or line-drawing mode.</summary>
        /// <returns>False if only a part of a character has come.</returns>
        private bool TryOtherText(HostLink link, int start)
        {
            // A run may take as long as a stride, so the two must not add up.
            link.CheckTime();
            if (link.Holds != LinkHolds.None)
            {
                return true;
            }

            byte[] data = link.Input;
            int first = data[start];
            int at = link.Start = start + 1;
            int end = link.End - start < Vt100Screen.LongestRun ? link.End : start + Vt100Screen.LongestRun;
            int commonEnd = !_screen.DrawsLines ? end : first < ' ' ? start + 1 : start;
            int next = _characters.WriteCommon(data, start, commonEnd);
            if (next > start)
            {
                _table.Text(data, start, (link.Start = next) - start);
                if (_screen.Inserts)
                {
                    // Inserting is slow enough to leave no time for a long command after it.
                    link.CheckTime();
                }

                return true;
            }

            // What is left is ASCII in the line-drawing set, or UTF-8 that is rare or malformed.
            end = end - start < Stride ? end : start + Stride;
            while (at < end && (first < 0x80 ? data[at] is >= (byte)' ' and < EscapeFraming.Delete : data[at] >= 0x80))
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
            if (text[start] < 0x80)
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
        private void CursorLeft() => _screen.MoveBy('\b');

        [Command(11, "line-feed", 0, Last = 12)]
        private void LineFeed()
        {
            _screen.MoveBy('\n');
            _terminal.Sender.CheckTime();
        }

        [Command(14, "shift", 0, Last = 15)]
        private void Shift(byte[] data, int at) => _commands.UseSets(EscapeCommands.ShiftedOut, data[at - 1] == 14);

        [Command(EscapeFraming.Escape, "escape", 1, Measure = nameof(MeasureEscape))]
        private void Escape(byte[] data, int at)
        {
            // These three are by far the commonest, and are always quick.
            EscapeFraming sequence = _sequence;
            if (sequence.Command == 'm')
            {
                _screen.Style = Rendition.Apply(_screen.Style, sequence.Numbers, sequence.NumberCount);
            }
            else if (sequence.Command == 'H')
            {
                _screen.MoveTo(sequence.Numbers[1] - 1, sequence.Numbers[0] - 1);
            }
            else if (sequence.Command == 'K' && sequence.Numbers[0] == 0)
            {
                _screen.Erase(CellGrid.MaxColumns);
            }
            else
            {
                RunSequence(sequence.Command, data, at);
            }
        }

        private void RunSequence(int command, byte[] data, int at)
        {
            if (command >= EscapeFraming.Unfinished)
            {
                command = PrepareOddSequence(command, data, at);
            }

            if (!_commands.Run(command) && command < EscapeFraming.Unfinished)
            {
                Reason.Is("the terminal does not have this sequence, and skipped it");
                _table.Counters.Unknown++;
            }

            _terminal.Sender.CheckTime();
            Repeat(_terminal.Sender);
        }

        /// <returns>The command that is left to run.</returns>
        private int PrepareOddSequence(int command, byte[] data, int start)
        {
            // As on a VT100, backspace, tab and the line ends act even inside a sequence.
            HostLink link = _terminal.Sender;
            int end = link.Start;
            for (int at = start, left = command < EscapeFraming.WithControls ? 0 : MostControlsInSequence; at < end && left > 0; at++)
            {
                if (data[at] is >= (byte)'\b' and <= (byte)'\r')
                {
                    _screen.MoveBy(data[at]);
                    left--;
                }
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
