using NanoBackpack.Core;

namespace NanoBackpack.Protocols
{
    /// <summary>Runs the command of a row. Its arguments start at <paramref name="at"/>, and its code is the byte before.</summary>
    public delegate void CommandRunner(int row, byte[] data, int at);

    /// <summary>Measures a row's arguments from the bytes that have arrived.</summary>
    /// <returns>The length, or any number above <paramref name="available"/> if more must arrive first.</returns>
    public delegate int LengthRule(int row, byte[] data, int at, int available);

    /// <summary>Takes a run of bytes that is not a command.</summary>
    public delegate void RunHandler(byte[] data, int start, int count);

    /// <summary>
    /// What a parser needs of a protocol's commands: each code's row, each row's length, and one switch that runs any row.
    /// All that a parser finds goes through a delegate held here, so a tool can trace the stream by wrapping them.
    /// </summary>
    public sealed class CommandTable
    {
        /// <summary>The row of every code that has no command.</summary>
        public const int UnknownRow = 0;

        /// <summary>The row of a code that is a character. Only a protocol without a prefix has any.</summary>
        public const byte TextRow = 255;

        /// <summary>The <see cref="Prefix"/> of commands that start with their code.</summary>
        public const int NoPrefix = -1;

        // These flags in Lengths are each larger than any input buffer. One comparison therefore tells a parser that a
        // command has a fixed length, has arrived whole, and may run.

        /// <summary>The row's length varies, and <see cref="Measure"/> gives it.</summary>
        public const int Measured = 0x1000;

        /// <summary>The row is measured as one argument or none. With none, the next row runs in its place.</summary>
        public const int Optional = 0x2000;

        /// <summary>A lock forbids the row's command.</summary>
        public const int Locked = 0x4000;

        /// <summary>The protocol, as a board file spells it.</summary>
        public readonly string Name;

        public readonly Counters Counters;

        /// <summary>Each code's row.</summary>
        public readonly byte[] RowOf = new byte[256];

        /// <summary>Each row's number of argument bytes, or <see cref="Measured"/> or <see cref="Optional"/>.</summary>
        public short[] Lengths;

        /// <summary>The byte before each code. A dialect with several prefixes has a table for each.</summary>
        public int Prefix = NoPrefix;

        /// <summary>The code that takes a column and a row, both counted from 1, or -1. It shows a boundary after lost bytes.</summary>
        public int SetCursorCode = -1;

        /// <summary>The command set that filled the table. The desktop tool reads the commands' names from its class.</summary>
        public object Owner;

        public CommandRunner Run;

        /// <summary>Null where every length is fixed.</summary>
        public LengthRule Measure;

        /// <summary>Takes the text between commands. Null where the protocol has none.</summary>
        public RunHandler Text;

        /// <summary>
        /// Tells a tool, if one listens, of each run of data that follows a command and is not held whole. Where there is text, it tells
        /// of each run that bypasses <see cref="Text"/> instead.
        /// </summary>
        public RunHandler Streamed;

        /// <summary>Tells a tool, if one listens, of each call of <see cref="Abandon"/>.</summary>
        public RunHandler Abandoned;

        /// <summary>Tells a tool, if one listens, of each call of <see cref="Refuse"/>.</summary>
        public RunHandler Refused;

        public CommandTable(string name, Counters counters)
        {
            Name = name;
            Counters = counters;
        }

        /// <summary>Makes room for the rows, of which the first is <see cref="UnknownRow"/>.</summary>
        public void Open(object owner, int rows, int unknownLength)
        {
            Owner = owner;
            Lengths = new short[rows];
            Lengths[UnknownRow] = (short)unknownLength;
        }

        public void Add(int row, int code, int length)
        {
            RowOf[code] = (byte)row;
            Lengths[row] = (short)length;
        }

        public void AddRange(int row, int first, int last, int length)
        {
            Add(row, first, length);
            ByteArrays.Repeat(RowOf, first, 1, last - first + 1);
        }

        public void MarkText(int first, int last)
        {
            RowOf[first] = TextRow;
            ByteArrays.Repeat(RowOf, first, 1, last - first + 1);
        }

        /// <summary>The length of any row's arguments, as <see cref="LengthRule"/> gives it.</summary>
        public int LengthOf(int row, byte[] data, int at, int available)
        {
            int length = Lengths[row] & ~Locked;
            return length < Measured ? length : Measure(row, data, at, available);
        }

        /// <summary>Locks every command but those with the given codes. Null unlocks them all.</summary>
        public void LockAllBut(byte[] codes)
        {
            short[] lengths = Lengths;
            bool isLocked = lengths[UnknownRow] >= Locked;
            if (codes == null && !isLocked)
            {
                return;
            }

            for (int row = 0; row < lengths.Length; row++)
            {
                lengths[row] = (short)(codes == null ? lengths[row] & ~Locked : lengths[row] | Locked);
            }

            for (int i = 0; codes != null && i < codes.Length; i++)
            {
                int row = RowOf[codes[i]];
                lengths[row] = (short)(lengths[row] & ~Locked);
            }
        }

        /// <summary>Counts a command that was dropped half-sent. The bytes are what had arrived of it.</summary>
        public void Abandon(byte[] data, int start, int count)
        {
            Counters.Abandoned++;
            Abandoned?.Invoke(data, start, count);
        }

        /// <summary>Counts a whole command that a lock kept from running.</summary>
        public void Refuse(byte[] data, int start, int count)
        {
            Counters.Rejected++;
            Refused?.Invoke(data, start, count);
        }
    }
}
