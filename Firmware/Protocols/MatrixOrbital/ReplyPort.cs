namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>Where replies and key codes go. The numbers are saved in the EEPROM image.</summary>
    internal enum ReplyPort
    {
        /// <summary>The link that was last heard from.</summary>
        Speaker = 0,
        I2c = 1,
        Serial = 2,
    }
}
