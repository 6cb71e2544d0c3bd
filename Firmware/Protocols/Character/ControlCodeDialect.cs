using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>The parser of protocols with no prefix: a byte is either text, or a command's code followed by its arguments.</summary>
    public abstract class ControlCodeDialect : IDialect
    {
        private const long LowestText = ' ' * TextScan.EachByte;

        private CommandTable _table;
        private byte[] _rowOf;
        private short[] _lengths;

        public CommandTable[] Tables => new CommandTable[] { _table };

        public abstract void PowerUp(long now);

        public abstract void Poll(long now);

        public virtual bool Receive(HostLink link)
        {
            CommandRunner run = _table.Run;
            byte[] rowOf = _rowOf;
            short[] lengths = _lengths;
            byte[] data = link.Input;
            int at = link.Start;
            int end = link.End;
            int stride = link.CheckInterval;
            int strideEnd = at + stride < end ? at + stride : end;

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

                int row = rowOf[data[at]];
                if (row == CommandTable.TextRow)
                {
                    int start = at;
                    if (end - at >= TextScan.WordLength)
                    {
                        at = TextScan.Find(data, at, end, LowestText, TextScan.TopBits);
                    }

                    while (at < strideEnd && rowOf[data[at]] == CommandTable.TextRow)
                    {
                        at++;
                    }

                    link.Start = at;
                    _table.Text(data, start, at - start);
                    continue;
                }

                int arguments = at + 1;
                at = arguments + lengths[row];
                if (at > end)
                {
                    return true;
                }

                link.Start = at;
                run(row, data, arguments);
            }

            return at == end;
        }

        public void Abandon(HostLink link)
        {
            int start = link.Start;
            link.Start = link.End;
            _table.Abandon(link.Input, start, link.End - start);
        }

        /// <summary>Sets the commands, which have fixed lengths, and the codes that are text, which include 32 to 127.</summary>
        protected void UseTable(CommandTable table)
        {
            _table = table;
            _rowOf = table.RowOf;
            _lengths = table.Lengths;
        }
    }
}
