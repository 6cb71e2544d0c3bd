namespace NanoBackpack.Boards
{
    /// <summary>What must happen before new files, with which the board is running, replace the old ones for good.</summary>
    public enum Trial
    {
        /// <summary>The board is running with its own files.</summary>
        None,

        /// <summary>The firmware must start.</summary>
        NeedsStart,

        /// <summary>The owner must also confirm them. Otherwise the next restart goes back to the old files.</summary>
        NeedsConfirmation,
    }
}
