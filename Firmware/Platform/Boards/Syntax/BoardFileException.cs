using System;

namespace NanoBackpack.Boards
{
    /// <summary>Why a board file was refused. The message reads "line N: cause".</summary>
    public sealed class BoardFileException : Exception
    {
        public BoardFileException(int line, string cause)
            : base("line " + line + ": " + cause)
        {
            Line = line;

            // The runtime prints a stack trace at every throw, before any handler runs. Printing here puts the message ahead of
            // that.
            Console.WriteLine("board.ini, " + Message);
        }

        /// <summary>Counts from 1. A fault of the whole file is on line 1.</summary>
        public int Line { get; }
    }
}
