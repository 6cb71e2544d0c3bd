namespace NanoBackpack.Service
{
    /// <summary>The kinds of frame that the board sends.</summary>
    public enum Answer
    {
        Done = 0x80,

        /// <summary>The reply to a call, which gives the board's baud rate.</summary>
        Beacon = 0x81,

        /// <summary>The request will be carried out if it is sent again after a press of BOOT.</summary>
        NeedsButton = 0x82,

        /// <summary>The payload says why, in ASCII.</summary>
        Refused = 0x83,

        /// <summary>The frame was damaged or too long.</summary>
        BadFrame = 0x84,
    }
}
