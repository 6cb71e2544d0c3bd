namespace NanoBackpack.Boards
{
    /// <summary>
    /// Chooses the fault for which a board file is refused. Keys are not read in the file's order, so reading goes on
    /// after a fault, in case an earlier line has one too.
    /// </summary>
    public sealed class FileFaults
    {
        /// <summary>One line for each setting that is allowed but probably not meant, or null.</summary>
        public string Warnings;

        private int _line;
        private string _cause;

        public bool HasAny => _cause != null;

        /// <summary>Notes a fault that a line has whatever the other lines say. The earliest line's is kept.</summary>
        public void AddOwn(int line, string cause)
        {
            if (_cause == null || line < _line)
            {
                _line = line;
                _cause = cause;
            }
        }

        /// <summary>Notes a fault that depends on other lines. After any other fault it is dropped, as it may only follow from that.</summary>
        public void AddDependent(int line, string cause)
        {
            if (_cause == null)
            {
                AddOwn(line, cause);
            }
        }

        public void AddWarning(int line, string doubt) =>
            Warnings = (Warnings == null ? "" : Warnings + "\n") + "line " + line + ": " + doubt;

        /// <exception cref="BoardFileException">A fault has been noted.</exception>
        public void ThrowIfAny()
        {
            if (_cause != null)
            {
                throw new BoardFileException(_line, _cause);
            }
        }
    }
}
