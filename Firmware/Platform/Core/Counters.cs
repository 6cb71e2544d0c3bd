using System;

namespace NanoBackpack.Core
{
    /// <summary>What has gone wrong, and how often the flash was written, since start-up.</summary>
    public sealed class Counters
    {
        /// <summary>Times that the UART's buffer was found full, so that input was probably lost.</summary>
        public int Overflows;

        /// <summary>Commands that the protocol does not have.</summary>
        public int Unknown;

        /// <summary>Commands refused for a value out of range, or by a lock.</summary>
        public int Rejected;

        /// <summary>Half-sent commands that were dropped.</summary>
        public int Abandoned;

        /// <summary>Frames that the service channel refused.</summary>
        public int BadFrames;

        public int BusErrors;
        public int Saves;
        public int FlashErrors;

        /// <summary>Exceptions that reached the main loop. Each is a bug.</summary>
        public int Faults;

        public Exception LastFault;
    }
}
