using System;
using NanoBackpack.Core;
using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>
    /// The parser of most text protocols: a prefix byte, a code and its arguments make a command, and all else is text.
    /// It works a command or a run of text at a time, never a byte.
    /// </summary>
    public abstract class PrefixDialect : IDialect
    {
        /// <summary>
        /// The text's handler cannot be stopped, so it gets a longer run than this only if the run is plain: it has none of the
        /// <see cref="Controls"/>, and not <see cref="IsTextSlow"/>.
        /// </summary>
        /// <remarks>It is one less than the screenful of a 16x2, which is therefore taken as a long run.</remarks>
        public const int Stride = Turn.UsualCheckInterval;

        /// <summary>An optional argument below this is taken without measuring it, which spares a frequent command two calls.</summary>
        protected int SoleArgumentBelow;

        /// <summary>Null if the dialect's text has no control characters. If it has, the dialect overrides <see cref="WritePlain"/>.</summary>
        protected ControlCharacters Controls;

        private const int HeaderLength = 2;

        // A plain run of any length counts as so many bytes of a stride.
        private const int PlainRunWeight = 4;

        private CommandTable[] _tables;

        // Array.IndexOf takes an object, and boxing allocates.
        private object[] _boxedPrefixes;

        // The next command most likely has the same prefix as the last, so that prefix's table is kept to hand.
        private CommandTable _table;
        private int _prefix;
        private object _boxedPrefix;

        // This is null if there is only one prefix.
        private object _boxedOtherPrefix;

        private CommandTable _textTable;
        private bool _isUtf8;

        public CommandTable[] Tables => _tables;

        /// <summary>True while even text without control characters takes time for each byte.</summary>
        protected virtual bool IsTextSlow => false;

        public void PowerUp(long now)
        {
            LoadSettings(now);
            Greet();
        }

        /// <summary>Puts the saved settings into effect, leaving the text as it is.</summary>
        public abstract void LoadSettings(long now);

        public abstract void Poll(long now);

        /// <returns>The index of the first prefix in a range, or -1.</returns>
        public int FindPrefix(byte[] data, int start, int count)
        {
            int first = count == 0 ? -1 : Array.IndexOf(data, _boxedPrefix, start, count);
            count = first < 0 ? count : first - start;
            int other = count == 0 || _boxedOtherPrefix == null ? -1 : Array.IndexOf(data, _boxedOtherPrefix, start, count);
            return other < 0 ? first : other;
        }

        /// <summary>Finds the end of the command whose prefix is at an index, for a caller that walks a stream itself.</summary>
        /// <returns>Its end, or an index above <paramref name="end"/> if more must arrive first.</returns>
        public int EndOfCommand(byte[] data, int at, int end)
        {
            int arguments = at + HeaderLength;
            if (arguments > end)
            {
                return arguments;
            }

            SelectTable(data[at]);
            return arguments + _table.LengthOf(_table.RowOf[data[at + 1]], data, arguments, end - arguments);
        }

        /// <summary>Runs one whole command, as measured by <see cref="EndOfCommand"/>.</summary>
        public void RunCommand(byte[] data, int at, int end)
        {
            SelectTable(data[at]);
            RunUnlessLocked(_table.RowOf[data[at + 1]], data, at, end);
        }

        /// <summary>Takes text as UTF-8 from here on. No prefix may be a byte that UTF-8 uses in a longer character.</summary>
        public void UseUtf8(Terminal terminal)
        {
            _isUtf8 = true;
            Counters counters = terminal.Services.Counters;
            Utf8Decoder decoder = terminal.DrawsOwnDots
                ? new LatinDecoder(counters, _textTable.Text, terminal.Screen)
                : new Utf8Decoder(counters, _textTable.Text);
            _textTable.Text = decoder.Write;
        }

        /// <inheritdoc cref="CommandTable.LockAllBut"/>
        public void LockAllBut(byte[] codes) => _textTable.LockAllBut(codes);

        /// <summary>Finds how much of a run of text its handler may take at once.</summary>
        public int EndOfTextStep(byte[] data, int start, int end)
        {
            int strideEnd = start + Stride;
            if (end <= strideEnd)
            {
                return end;
            }

            if (_isUtf8)
            {
                return data[strideEnd] < 0x80 ? strideEnd : Utf8Decoder.EndOfWhole(data, start, strideEnd);
            }

            int plainEnd = IsTextSlow ? start : Controls == null ? end : Controls.EndOfPlainText(data, start, end);
            return plainEnd > strideEnd ? plainEnd : strideEnd;
        }

        /// <summary>Takes a link's input as text, up to an index or until the link is held.</summary>
        public void ReceiveText(HostLink link, int end)
        {
            byte[] data = link.Input;
            for (int at = link.Start; link.Holds == LinkHolds.None; link.CheckTime())
            {
                int start = at;
                link.Start = at = EndOfTextStep(data, start, end);
                _textTable.Text(data, start, at - start);
                if (at == end)
                {
                    return;
                }
            }
        }

        public bool Receive(HostLink link)
        {
            CommandRunner run = _table.Run;
            byte[] rowOf = _table.RowOf;
            short[] lengths = _table.Lengths;
            int prefix = _prefix;
            RunHandler show = _textTable.Text;
            byte[] data = link.Input;
            int at = link.Start;
            int end = link.End;
            int stride = link.CheckInterval;
            int strideEnd = at + stride < end ? at + stride : end;

            // Where the other prefix next comes. It is seldom near, so it is not looked for again until it has been passed.
            int otherAt = _boxedOtherPrefix == null ? end : -1;
            int controlAt = -1;

            // link.Start moves on before each handler runs, so that one which throws is not run again.
            while (link.Holds == LinkHolds.None)
            {
                if (at >= strideEnd)
                {
                    if (at == end)
                    {
                        return true;
                    }

                    link.CheckTime();
                    strideEnd = at + stride < end ? at + stride : end;
                    continue;
                }

                if (data[at] != prefix)
                {
                    if (otherAt <= at)
                    {
                        otherAt = otherAt == at ? at : Array.IndexOf(data, _boxedOtherPrefix, at, end - at);
                        if (otherAt == at)
                        {
                            SelectTable(data[at]);
                            run = _table.Run;
                            rowOf = _table.RowOf;
                            lengths = _table.Lengths;
                            prefix = _prefix;
                            otherAt = -1;
                            continue;
                        }

                        otherAt = otherAt < 0 ? end : otherAt;
                    }

                    int next = Array.IndexOf(data, _boxedPrefix, at, otherAt - at);
                    if (next > at && next <= strideEnd)
                    {
                        link.Start = next;
                        show(data, at, next - at);
                    }
                    else if (next < 0 || next - at > Stride)
                    {
                        // Part of a character waits in the link's input, as part of a command does.
                        next = next > 0 ? next : _isUtf8 && otherAt == end ? Utf8Decoder.EndOfWhole(data, at, end) : otherAt;
                        if (next == at)
                        {
                            return true;
                        }

                        // One search for control characters may serve several long runs.
                        if (controlAt < at && next - at > Stride && !_isUtf8)
                        {
                            controlAt = Controls == null ? end : Controls.EndOfPlainText(data, at, end);
                        }

                        if (next <= controlAt && next - at > Stride && !IsTextSlow)
                        {
                            link.Start = next;
                            show(data, at, next - at);
                            strideEnd += next - at - PlainRunWeight;
                            strideEnd = strideEnd < end ? strideEnd : end;
                        }
                        else
                        {
                            ReceiveDearText(link, next, strideEnd);
                        }

                        at = link.Start;
                        continue;
                    }
                    else if (Controls == null && !_isUtf8)
                    {
                        // A short run may put off the check of the time only if it is sure to be quick, as this and the next are.
                        link.Start = next;
                        show(data, at, next - at);
                    }
                    else if (!_isUtf8 && ControlCharacters.Find(data, at, next) == next)
                    {
                        link.Start = next;
                        _textTable.Streamed?.Invoke(data, at, next - at);
                        WritePlain(data, at, next - at);
                    }
                    else
                    {
                        ReceiveDearText(link, next, strideEnd);
                        at = link.Start;
                        continue;
                    }

                    // The run was short, and a command follows it.
                    at = next;
                    if (link.Holds != LinkHolds.None)
                    {
                        return false;
                    }
                }

                // If the code has yet to come, a stale byte is read in its place, and the command is found to be incomplete.
                int arguments = at + HeaderLength;
                int row = rowOf[data[at + 1]];
                at = arguments + lengths[row];
                if (at <= end)
                {
                    link.Start = at;
                    run(row, data, arguments);
                }
                else if (arguments > end)
                {
                    return true;
                }
                else if (lengths[row] == CommandTable.Optional && arguments < end && data[arguments] < SoleArgumentBelow)
                {
                    link.Start = at = arguments + 1;
                    run(row, data, arguments);
                }
                else if (lengths[row] == CommandTable.Optional && arguments < end && data[arguments] == prefix)
                {
                    link.Start = at = arguments;
                    run(row + 1, data, arguments);
                }
                else
                {
                    at = arguments + _table.LengthOf(row, data, arguments, end - arguments);
                    if (at > end)
                    {
                        return true;
                    }

                    link.Start = at;
                    RunUnlessLocked(row, data, arguments - HeaderLength, at);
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

            // Bytes that do not start with a prefix are part of a UTF-8 character.
            if (FindPrefix(link.Input, start, 1) < 0)
            {
                _textTable.Text(link.Input, start, count);
                return;
            }

            // A command whose argument is optional was whole after all.
            SelectTable(link.Input[start]);
            if (count == HeaderLength && (_table.Lengths[_table.RowOf[link.Input[start + 1]]] & CommandTable.Optional) != 0)
            {
                RunCommand(link.Input, start, link.End);
            }
            else
            {
                _table.Abandon(link.Input, start, count);
            }
        }

        /// <summary>Sets the commands: a table for each of one or two prefixes. The first also takes the text.</summary>
        protected void UseTables(params CommandTable[] tables)
        {
            _tables = tables;
            _textTable = tables[0];
            _boxedPrefixes = new object[tables.Length];
            for (int index = 0; index < tables.Length; index++)
            {
                _boxedPrefixes[index] = (byte)tables[index].Prefix;
            }

            SelectTable(_textTable.Prefix);
        }

        /// <summary>Changes the prefix of a dialect that has one. The parser takes it up in the sender's next pass.</summary>
        protected void ChangePrefix(byte prefix, HostLink sender)
        {
            if (prefix != _prefix)
            {
                _table.Prefix = prefix;
                UseTables(_tables);
                sender.Holds |= LinkHolds.RestOfPass;
            }
        }

        /// <summary>Shows the splash or the start-up screen.</summary>
        protected abstract void Greet();

        /// <summary>Takes a short run in which the parser has found none of the <see cref="Controls"/>, without searching it again.</summary>
        protected virtual void WritePlain(byte[] text, int start, int count) => _textTable.Text(text, start, count);

        // A step of text may take as long as a whole stride, so it must not add to one that has begun.
        private void ReceiveDearText(HostLink link, int end, int strideEnd)
        {
            if (end > strideEnd && strideEnd - link.Start < link.CheckInterval)
            {
                link.CheckTime();
            }

            ReceiveText(link, end);
        }

        private void SelectTable(int prefix)
        {
            for (int index = 0; index < _tables.Length; index++)
            {
                CommandTable table = _tables[index];
                if (table.Prefix == prefix)
                {
                    _table = table;
                    _prefix = prefix;
                    _boxedPrefix = _boxedPrefixes[index];
                    _boxedOtherPrefix = _tables.Length == 1 ? null : _boxedPrefixes[1 - index];
                }
            }
        }

        private void RunUnlessLocked(int row, byte[] data, int start, int end)
        {
            int flags = _table.Lengths[row];
            int arguments = start + HeaderLength;
            if (flags >= CommandTable.Locked)
            {
                _table.Refuse(data, start, end - start);
            }
            else
            {
                _table.Run(flags == CommandTable.Optional && end == arguments ? row + 1 : row, data, arguments);
            }
        }
    }
}
