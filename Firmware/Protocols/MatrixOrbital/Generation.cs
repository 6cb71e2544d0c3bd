namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Which product's meaning of the 254 commands applies. The numbers are saved.</summary>
    public enum Generation
    {
        /// <summary>The older modules and the fan controllers, which PC software expects.</summary>
        Legacy = 1,

        /// <summary>The LK162A-4T, LK204-25 and their kin.</summary>
        Current = 2,

        Usb2Lcd = 3,
    }
}
