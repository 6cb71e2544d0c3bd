namespace NanoBackpack.Text
{
    /// <summary>What one of the host's glyphs is for, and so how much of its cell it should fill on a pixel panel.</summary>
    public enum GlyphKind
    {
        /// <summary>A symbol or a letter, which keeps its shape and its distance from others.</summary>
        Icon,

        /// <summary>A piece of a level bar, which joins its neighbours at the sides only.</summary>
        LevelBar,

        /// <summary>A piece of a thin digit or of a narrow upright bar, which joins its neighbours above and below only.</summary>
        Stem,

        /// <summary>A piece of a graph, a large digit or a picture, which joins its neighbours all round.</summary>
        Tile,

        /// <summary>A tile whose first and last columns stand for the two halves of its cell.</summary>
        Halves,
    }
}
