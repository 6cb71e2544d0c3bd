namespace NanoBackpack.Menu
{
    /// <summary>The entries of the main list, in its order.</summary>
    internal enum MenuItem
    {
        Finder,
        Protocol,
        Baud,
        Size,
        Brightness,
        Contrast,
        Theme,
        Style,
        Variant,
        Calibration,
        Status,
    }
}
