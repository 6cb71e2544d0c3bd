namespace NanoBackpack.Service
{
    /// <summary>What the service channel reads and writes.</summary>
    public enum Item
    {
        /// <summary>Can only be read.</summary>
        Info = 0,

        BoardFile = 1,
        Settings = 2,

        /// <summary>The board file that the rescue returns to. It can only be written.</summary>
        DefaultBoardFile = 3,

        /// <summary>The settings that the rescue returns to. They can only be written.</summary>
        DefaultSettings = 4,
    }
}
