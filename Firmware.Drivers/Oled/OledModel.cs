namespace NanoBackpack.Drivers
{
    /// <summary>The chips that an <see cref="OledController"/> drives.</summary>
    public enum OledModel
    {
        Ssd1306,
        Sh1106,

        /// <summary>It has no charge pump: the module makes the glass's supply.</summary>
        Ssd1309,
        Ssd1315,
    }
}
