using System;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.Auto
{
    /// <summary>
    /// Looks for two valid commands in a row of the dialect that was not chosen, in what the chosen one took for text or
    /// refused. It keeps a copy, so that text is never held back, and nothing is lost if the choice was wrong.
    /// </summary>
    internal sealed class Overheard
    {
        /// <summary>The number of bytes kept. If there are any, the first is a prefix.</summary>
        public int Count;

        // The copy holds the longest command, or two short ones with a screen of text between them.
        private const int CommandRoom = 32;

        private readonly byte[] _bytes;
        private readonly int _rows;

        private HostLink _link;

        // The first command ends here, or this is 0. The next one starts no earlier than _next.
        private int _firstEnd;
        private int _next;

        /// <param name="rows">The most rows that the screen can have.</param>
        public Overheard(int rows)
        {
            _rows = rows;
            _bytes = new byte[(rows * TextFrame.MaxColumns) + CommandRoom + HostLink.SpareBytes];
        }

        private int Capacity => _bytes.Length - HostLink.SpareBytes;

        public void Forget() => Count = _firstEnd = _next = 0;

        /// <summary>Takes a link's unparsed input, up to an index.</summary>
        /// <returns>Where in the input the second command ends, or <see cref="ValidCommands.None"/>.</returns>
        public int Listen(PrefixDialect dialect, HostLink link, int end)
        {
            if (link != _link)
            {
                _link = link;
                Forget();
            }

            for (int at = link.Start; at < end;)
            {
                int room = Capacity - Count;
                int count = end - at < room ? end - at : room;
                Array.Copy(link.Input, at, _bytes, Count, count);
                Count += count;
                at += count;

                int secondEnd = FindSecond(dialect);
                if (secondEnd != ValidCommands.None)
                {
                    at -= Count - secondEnd;
                    Count = secondEnd;
                    return at;
                }

                if (_firstEnd == 0 || Count == Capacity)
                {
                    StartAtNext();
                }
            }

            return ValidCommands.None;
        }

        /// <summary>Runs the two commands, and the text between them.</summary>
        public void Replay(PrefixDialect dialect)
        {
            int firstEnd = _firstEnd;
            int second = _next;
            int end = Count;
            Forget();
            dialect.RunCommand(_bytes, 0, firstEnd);
            for (int at = firstEnd; at < second;)
            {
                int start = at;
                at = dialect.EndOfTextStep(_bytes, start, second);
                dialect.Tables[0].Text(_bytes, start, at - start);
            }

            dialect.RunCommand(_bytes, second, end);
        }

        private int FindSecond(PrefixDialect dialect)
        {
            while (true)
            {
                int at = dialect.FindPrefix(_bytes, _next, Count - _next);
                if (at < 0)
                {
                    _next = Count;
                    return ValidCommands.None;
                }

                _next = at;
                if (_firstEnd == 0)
                {
                    StartAtNext();
                }

                int end = ValidCommands.EndOf(dialect, _bytes, _next, Count, mayBeText: true, _rows);
                if (end > Count)
                {
                    return ValidCommands.None;
                }

                if (end == ValidCommands.None)
                {
                    _firstEnd = 0;
                    _next++;
                }
                else if (_firstEnd == 0)
                {
                    _firstEnd = _next = end;
                }
                else
                {
                    return end;
                }
            }
        }

        private void StartAtNext()
        {
            Count -= _next;
            if (Count > 0)
            {
                Array.Copy(_bytes, _next, _bytes, 0, Count);
            }

            _firstEnd = _next = 0;
        }
    }
}
