namespace NanoBackpack.Service
{
    /// <summary>The kinds of frame that the tool sends.</summary>
    public enum Request
    {
        Read = 1,
        Write = 2,

        /// <summary>Restarts the board with the items that have been written.</summary>
        Commit = 3,

        Close = 4,
    }
}
