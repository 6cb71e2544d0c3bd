using System.Text;
using CsCheck;

namespace NanoBackpack.Simulator.Tests.Protocols.Vt100;

/// <summary>The firmware has several ways to print, and skips lines when it is behind. All must give the screen that the plainest way does.</summary>
[TestClass]
public class Vt100FlowTests
{
    private static readonly string[] Rare =
        ["\t", "\r", "\b", "é", "─", "\\~", "\x7F", "\f", "\e[20h", "\e[20l", "\e[?7l", "\e[?7h", "\e[2;3r", "\e[r", "\e[7m", "\e[m", "\e[6n"];

    [TestMethod]
    [DataRow("cyd", 53, 30)]
    [DataRow("cyd", 8, 3)]
    [DataRow("devkitc-ssd1306", 21, 8)]
    public void TextInAnyPiecesGivesTheScreenOfOneCharacterAtATime(string board, int columns, int rows)
    {
        Bench bench = new(board, "terminal", 1_000_000, [$"display.size={columns}x{rows}"]);
        Seeded.Check(Gen.Select(Gen.Int, Gen.Bool, Gen.OneOf(1, 4, 12, 100)), runs: 40, (seed, isRaw, longest) =>
        {
            Random random = new(seed);
            PlainTerminal expected = new(columns, rows);
            StringBuilder stream = new("\ec\e[?25l");
            int rarity = random.GetItems([3, 30, 300], 1)[0];
            while (stream.Length < 3000)
            {
                string line = new(random.GetItems<char>("abcdefg", random.Next(longest + 1)));
                foreach (string item in new[] { line, random.Next(rarity) == 0 ? Rare[random.Next(Rare.Length)] : isRaw ? "\n" : "\r\n" })
                {
                    stream.Append(item);
                    expected.Take(item);
                }
            }

            // Large pieces leave the parser far behind.
            int largest = random.GetItems([20, 500, 5000], 1)[0];
            byte[] bytes = Encoding.UTF8.GetBytes(stream.ToString());
            for (int at = 0, count; at < bytes.Length; at += count)
            {
                bench.Board.Send(bytes.AsSpan(at, count = Math.Min(bytes.Length - at, 1 + random.Next(largest))));
                bench.Wait(random.Next(6));
            }

            bench.Send();
            Assert.AreEqual(expected.Screen, ScreenOf(bench));
            bench.AssertReply(expected.Replies);
        });
    }

    // A reversed letter is given as its capital, and a reversed space is never printed.
    private static string ScreenOf(Bench bench) => string.Join('\n', bench.Cells().Select(row => string.Concat(
        row.Select(cell => cell.Character != ' ' && cell.Paper > cell.Ink ? char.ToUpperInvariant(cell.Character) : cell.Character))));

    private sealed class PlainTerminal(int columns, int rows)
    {
        private readonly List<char[]> _rows = [.. Enumerable.Range(0, rows).Select(_ => new string(' ', columns).ToCharArray())];
        private (int Top, int Bottom) _region = (0, rows - 1);
        private (int Column, int Row) _cursor;
        private bool _isWrapDue;
        private bool _wraps = true;
        private bool _feedReturns;
        private bool _isReversed;

        public string Replies { get; private set; } = "";

        public string Screen => string.Join('\n', _rows.Select(row => new string(row)));

        public void Take(string item)
        {
            switch (item)
            {
                case "\e[20h" or "\e[20l": _feedReturns = item[^1] == 'h'; break;
                case "\e[?7h" or "\e[?7l": _wraps = item[^1] == 'h'; break;
                case "\e[7m" or "\e[m": _isReversed = item == "\e[7m"; break;
                case "\e[2;3r" or "\e[r": (_region, _cursor, _isWrapDue) = (item == "\e[r" ? (0, rows - 1) : (1, 2), (0, 0), false); break;
                case "\e[6n": Replies += $"\e[{_cursor.Row + 1};{_cursor.Column + 1}R"; break;
                default: item.ToList().ForEach(Take); break;
            }
        }

        private void Take(char character)
        {
            switch (character)
            {
                case '\x7F': break;
                case '\t': _cursor.Column = Math.Min(columns - 1, (_cursor.Column | 7) + 1); break;
                case '\b': (_cursor.Column, _isWrapDue) = (Math.Max(0, _cursor.Column - 1), false); break;
                case '\r': (_cursor.Column, _isWrapDue) = (0, false); break;
                case '\n' or '\f': Feed(_feedReturns); break;
                default:
                    if (_isWrapDue && _wraps)
                    {
                        Feed(returns: true);
                    }

                    _rows[_cursor.Row][_cursor.Column] = _isReversed ? char.ToUpperInvariant(character) : character;
                    _isWrapDue = _wraps && _cursor.Column == columns - 1;
                    _cursor.Column = Math.Min(columns - 1, _cursor.Column + 1);
                    break;
            }
        }

        private void Feed(bool returns)
        {
            if (_cursor.Row == _region.Bottom)
            {
                _rows.RemoveAt(_region.Top);
                _rows.Insert(_region.Bottom, new string(' ', columns).ToCharArray());
            }
            else
            {
                _cursor.Row = Math.Min(rows - 1, _cursor.Row + 1);
            }

            (_cursor.Column, _isWrapDue) = (returns ? 0 : _cursor.Column, false);
        }
    }
}
