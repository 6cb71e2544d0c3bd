namespace NanoBackpack.Text
{
    /// <summary>Where text goes at the end of a row.</summary>
    public enum TextFlow
    {
        /// <summary>Text goes on to the next row, and from the last to the top left, blanking nothing.</summary>
        Wrap,

        /// <summary>Text goes on to the next row. A character that arrives after the last cell moves the rows up.</summary>
        Scroll,

        /// <summary>Text past the end of a row is lost.</summary>
        Clip,

        /// <summary>Text goes on to the controller's next address, seen or not: rows 1, 3, 2, 4 on a 20x4.</summary>
        AddressOrder,
    }
}
