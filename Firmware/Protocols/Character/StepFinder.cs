using NanoBackpack.Links;

namespace NanoBackpack.Protocols.Character
{
    /// <summary>
    /// Finds a command boundary after lost bytes. The next prefix will not do, since an argument can have its value. So a byte
    /// is trusted only if it can be part of neither the command that the gap cut, nor any that a skipped byte may have begun.
    /// </summary>
    public sealed class StepFinder
    {
        /// <summary>A prefix, a code and the start-up screen of a 40x4.</summary>
        public const int LongestCommand = 162;

        private const int HighestCoordinate = 40;

        private readonly CommandTable[] _tables;
        private readonly bool _isUtf8;

        // How many more bytes may belong to the command that the gap cut, and how many to one that was skipped.
        private int _restOfCut;
        private int _restOfSkipped;

        public StepFinder(CommandTable[] tables, bool isUtf8)
        {
            _tables = tables;
            _isUtf8 = isUtf8;
        }

        public void StartAtGap()
        {
            _restOfCut = LongestCommand - 1;
            _restOfSkipped = 0;
        }

        /// <summary>Skips the input that is in doubt.</summary>
        /// <returns>False if more must arrive first, or the link has been held.</returns>
        public bool TryFind(HostLink link)
        {
            byte[] data = link.Input;
            for (; link.Start < link.End; link.Start++, _restOfCut--, _restOfSkipped--)
            {
                int at = link.Start;
                if (at % PrefixDialect.Stride == PrefixDialect.Stride - 1)
                {
                    link.CheckTime();
                    if (link.Holds != LinkHolds.None)
                    {
                        return false;
                    }
                }

                bool isInsideCharacter = _isUtf8 && data[at] is >= 0x80 and < 0xC0;
                if (_restOfCut <= 0 && _restOfSkipped <= 0 && !isInsideCharacter)
                {
                    return true;
                }

                foreach (CommandTable table in _tables)
                {
                    bool hasPrefix = table.Prefix != CommandTable.NoPrefix;
                    if (hasPrefix ? data[at] != table.Prefix : table.RowOf[data[at]] == CommandTable.TextRow)
                    {
                        continue;
                    }

                    int arguments = at + (hasPrefix ? 2 : 1);
                    if (arguments > link.End)
                    {
                        return false;
                    }

                    int code = data[arguments - 1];
                    int end = arguments + table.LengthOf(table.RowOf[code], data, arguments, link.End - arguments);
                    if (end > link.End)
                    {
                        return false;
                    }

                    // Hosts start each row with a cursor move, and no real command's arguments spell its four bytes.
                    if (_restOfSkipped <= 0 && code == table.SetCursorCode && IsCell(data, arguments))
                    {
                        return true;
                    }

                    _restOfSkipped = end - at > _restOfSkipped ? end - at : _restOfSkipped;
                }
            }

            return false;
        }

        private static bool IsCell(byte[] data, int at) =>
            data[at] is > 0 and <= HighestCoordinate && data[at + 1] is > 0 and <= HighestCoordinate;
    }
}
