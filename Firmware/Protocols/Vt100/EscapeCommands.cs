using NanoBackpack.Grid;
using NanoBackpack.Protocols.Character;

namespace NanoBackpack.Protocols.Vt100
{
    /// <summary>Runs escape sequences. None of them saves anything, changes the link, or sends back text of the host's choosing.</summary>
    internal sealed class EscapeCommands
    {
        /// <summary>For <see cref="UseSets"/>: character set 1 is in use, and not set 0.</summary>
        public const int ShiftedOut = 4;

        private const int Short = EscapeFraming.Short;
        private const int Private = EscapeFraming.Private;

        private readonly Terminal _terminal;
        private readonly Vt100Screen _screen;
        private readonly CellGrid _grid;
        private readonly EscapeFraming _sequence;
        private readonly Vt100Keys _keys;

        // Bits 0 and 1 say which of the two character sets are line drawing. The next is ShiftedOut.
        private int _sets;
        private int _savedColumn;
        private int _savedRow;
        private int _savedStyle;
        private int _savedSets;

        public EscapeCommands(Terminal terminal, Vt100Screen screen, EscapeFraming sequence, Vt100Keys keys)
        {
            _terminal = terminal;
            _screen = screen;
            _grid = screen.Grid;
            _sequence = sequence;
            _keys = keys;
        }

        public void Reset()
        {
            _terminal.Screen.Clearing?.Invoke();
            _keys.UseApplicationArrows(false);
            _sets = _savedColumn = _savedRow = _savedStyle = _savedSets = 0;
            _screen.Reset();
        }

        /// <summary>Runs the sequence that has just been measured.</summary>
        /// <returns>False if there is no such command.</returns>
        public bool Run(int command)
        {
            Vt100Screen screen = _screen;
            int[] numbers = _sequence.Numbers;

            int first = numbers[0];
            int count = first > 0 ? first : 1;
            int column = _grid.Column;
            int row = _grid.Row;
            switch (command)
            {
                case 'A': screen.MoveRows(-count, column); break;
                case 'B': screen.MoveRows(count, column); break;
                case 'C': screen.MoveTo(column + count, row); break;
                case 'D': screen.MoveTo(column - count, row); break;
                case 'E': screen.MoveRows(count, 0); break;
                case 'F': screen.MoveRows(-count, 0); break;
                case 'G': screen.MoveTo(first - 1, row); break;
                case 'd': screen.MoveTo(column, first - 1); break;
                case 'H' or 'f' or EscapeFraming.Colon + 'H': screen.MoveTo(numbers[1] - 1, first - 1); break;
                case 'J' or 'K': Erase(first, command == 'J'); break;
                case 'X': screen.Erase(count); break;
                case '@' or 'P': OpenOrDeleteCells(count, command == '@'); break;
                case 'L' or 'M': OpenOrDeleteRows(count, command == 'L'); break;
                case 'S': screen.Scroll(screen.Top, screen.Bottom, count); break;
                case 'T': screen.Scroll(screen.Bottom, screen.Top, count); break;
                case 'm': screen.Style = Rendition.Apply(screen.Style, numbers, _sequence.NumberCount); break;
                case 'b': screen.StartRepeating(count); break;
                case 'g' when first == 0: screen.SetTabStop(false); break;
                case 'g' when first == 3: screen.SpaceTabStops(CellGrid.MaxColumns); break;
                case 'h' or 'l' or Private + 'h' or Private + 'l': SetModes(command & Private, (byte)command == 'h'); break;
                case 'r': SetRegion(count - 1, numbers[1] > 0 && numbers[1] < _grid.Rows ? numbers[1] - 1 : _grid.Rows - 1); break;
                case 'c' when first == 0: Reply("?1;2c"); break;
                case 'n' when first == 5: Reply("0n"); break;
                case 'n' when first == 6: ReplyWithPair(string.Empty, row + 1, column + 1, 'R'); break;
                case 't' when first == 18: ReplyWithPair("8;", _grid.Rows, _grid.Columns, 't'); break;
                case 's' or Short + '7':
                    _savedColumn = column;
                    _savedRow = row;
                    _savedStyle = screen.Style;
                    _savedSets = _sets;
                    break;
                case 'u' or Short + '8':
                    screen.MoveTo(_savedColumn, _savedRow);
                    screen.Style = _savedStyle;
                    _sets = 0;
                    UseSets(_savedSets, true);
                    break;
                case Short + 'D': screen.Down(); break;
                case Short + 'E': _grid.Column = 0; screen.Down(); break;
                case Short + 'M': screen.Up(); break;
                case Short + 'H': screen.SetTabStop(true); break;
                case Short + 'c': Reset(); break;
                case Short + '(': UseSets(1, first == '0'); break;
                case Short + ')': UseSets(2, first == '0'); break;
                default: return false;
            }

            return true;
        }

        /// <summary>Sets or clears bits of the character sets' state.</summary>
        public void UseSets(int bits, bool isOn)
        {
            _sets = isOn ? _sets | bits : _sets & ~bits;
            _screen.DrawsLines = (_sets & (_sets < ShiftedOut ? 1 : 2)) != 0;
        }

        // Sends "ESC [" and some ASCII.
        private void Reply(string text)
        {
            _terminal.Sender.Send(EscapeFraming.Escape);
            _terminal.Sender.Send('[');
            for (int at = 0; at < text.Length; at++)
            {
                _terminal.Sender.Send(text[at]);
            }
        }

        private void ReplyWithPair(string start, int first, int second, char last)
        {
            Reply(start);
            SendNumber(first, ';');
            SendNumber(second, last);
        }

        // No screen has 100 rows or columns.
        private void SendNumber(int number, char next)
        {
            if (number >= 10)
            {
                _terminal.Sender.Send('0' + (number / 10));
            }

            _terminal.Sender.Send('0' + (number % 10));
            _terminal.Sender.Send(next);
        }

        // The part is 0 for from the cursor, 1 for up to it, and 2 for all.
        private void Erase(int part, bool isScreen)
        {
            int column = _grid.Column;
            int row = _grid.Row;
            if (part > 2)
            {
                return;
            }

            _screen.IsWrapDue = false;
            if (isScreen && (part == 2 || (part == 0 && column + row == 0)))
            {
                _terminal.Screen.Clearing?.Invoke();
                _grid.Clear(_screen.Style & CellStyle.Paper);
                return;
            }

            int from = part == 0 ? column : 0;
            _grid.Erase(row, from, (part == 1 ? column + 1 : _grid.Columns) - from, _screen.Style & CellStyle.Paper);
            int first = part == 0 ? row + 1 : 0;
            int last = part == 0 ? _grid.Rows - 1 : row - 1;
            if (isScreen && first <= last)
            {
                // Scrolling rows by their own number is the quickest way to blank them.
                _screen.Scroll(first, last, CellGrid.MaxRows);
            }
        }

        private void OpenOrDeleteCells(int count, bool opens)
        {
            int column = _grid.Column;
            int room = _grid.Columns - column;
            count = count < room ? count : room;
            _grid.Slide(_grid.Row, opens ? column : column + count, opens ? column + count : column);
            _grid.Erase(_grid.Row, opens ? column : _grid.Columns - count, count, _screen.Style & CellStyle.Paper);
            _screen.IsWrapDue = false;
        }

        private void OpenOrDeleteRows(int count, bool opens)
        {
            int row = _grid.Row;
            int bottom = _screen.Bottom;
            if (row >= _screen.Top && row <= bottom)
            {
                _screen.Scroll(opens ? bottom : row, opens ? row : bottom, count);
                _screen.MoveTo(0, row);
            }
        }

        private void SetRegion(int top, int bottom)
        {
            if (top < bottom)
            {
                _screen.Top = top;
                _screen.Bottom = bottom;
                _screen.MoveTo(0, 0);
            }
        }

        // A private mode is told from the standard one of its number by its sign.
        private void SetModes(int mark, bool isOn)
        {
            bool clears = false;
            for (int at = 0; at < _sequence.NumberCount; at++)
            {
                switch (mark == Private ? -_sequence.Numbers[at] : _sequence.Numbers[at])
                {
                    case 4: _screen.Inserts = isOn; break;
                    case 20: _screen.FeedReturns = isOn; break;
                    case -1: _keys.UseApplicationArrows(isOn); break;
                    case -7: _screen.Wraps = isOn; break;
                    case -25: _grid.HasCursor = isOn; break;
                    case -1049: clears = true; break;
                }
            }

            // There is no second screen to change to, or to come back from.
            if (clears)
            {
                Erase(2, isScreen: true);
            }
        }
    }
}
