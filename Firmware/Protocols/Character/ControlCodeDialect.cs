using System;
using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>The parser of protocols with no prefix: a byte is either text, or a command's code followed by its arguments.</summary>
    public abstract class ControlCodeDialect : IDialect
    {
        // Eight bytes are tested at once: taking a space from each sets a top bit only if one is below 32.
        private const long Spaces = 0x2020202020202020;
        private const long TopBits = unchecked((long)0x8080808080808080);

        private CommandTable _table;

        public CommandTable[] Tables => new CommandTable[] { _table };

        public abstract void PowerUp(long now);

        public abstract void Poll(long now);

        public virtual bool Receive(HostLink link)
        {
            CommandRunner run = _table.Run;
            byte[] rowOf = _table.RowOf;
            short[] lengths = _table.Lengths;
            byte[] data = link.Input;
            int at = link.Start;
            int end = link.End;

            // link.Start moves on before each handler runs, so that one which throws is not run again.
            while (at < end && link.Holds == LinkHolds.None)
            {
                int row = rowOf[data[at]];
                if (row == CommandTable.TextRow)
                {
                    int start = at;
                    for (int last = end - sizeof(long); at <= last; at += sizeof(long))
                    {
                        long bytes = BitConverter.ToInt64(data, at);
                        if ((((bytes - Spaces) | bytes) & TopBits) != 0)
                        {
                            break;
                        }
                    }

                    while (at < end && rowOf[data[at]] == CommandTable.TextRow)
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
        protected void UseTable(CommandTable table) => _table = table;
    }
}
