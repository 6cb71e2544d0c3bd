using System;

namespace NanoBackpack.Links
{
    /// <summary>The reasons why a link's next command must wait. They share a field, so that a parser tests them at once.</summary>
    [Flags]
    public enum LinkHolds
    {
        None = 0,

        /// <summary>The queue of replies has no room for another long one. Lasts until it has.</summary>
        RepliesBackedUp = 1,

        /// <summary>A new baud rate waits for the replies at the old one to leave.</summary>
        BaudChange = 2,

        /// <summary>A command has asked that no other run in this pass, or the link's turn is over.</summary>
        RestOfPass = 4,
    }
}
