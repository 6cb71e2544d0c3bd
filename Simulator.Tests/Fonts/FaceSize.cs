namespace NanoBackpack.Simulator.Tests.Fonts;

/// <summary>One size of the letters in <c>fonts/strokes.txt</c>. All lengths are in pixels.</summary>
/// <param name="Name">The class that holds it.</param>
/// <param name="Pitch">The narrowest cell that it is for.</param>
/// <param name="Width">The width of a letter.</param>
/// <param name="Pen">The width of a stroke.</param>
/// <param name="Dot">The width of a full stop.</param>
/// <param name="Headroom">The room for accents above a capital.</param>
/// <param name="Capital">The height of a capital.</param>
/// <param name="Small">The height of a small letter.</param>
/// <param name="Descent">The depth of a descender.</param>
/// <param name="AtlasLength">The most pixels that the atlas may have. Each takes two bytes of heap.</param>
internal sealed record FaceSize(
    string Name, int Pitch, int Width, int Pen, int Dot, int Headroom, int Capital, int Small, int Descent, int AtlasLength)
{
    // LargeFace is that of 20x4 on 320x240, where speed counts most. The others come with larger or more cells, which need the
    // heap, so their atlases are small.
    public static readonly FaceSize[] All =
    [
        new("SmallFace", Pitch: 8, Width: 6, Pen: 1, Dot: 2, Headroom: 2, Capital: 11, Small: 8, Descent: 3, AtlasLength: 600),
        new("MediumFace", Pitch: 11, Width: 10, Pen: 2, Dot: 3, Headroom: 3, Capital: 16, Small: 12, Descent: 4, AtlasLength: 1000),
        new("LargeFace", Pitch: 15, Width: 13, Pen: 3, Dot: 5, Headroom: 3, Capital: 23, Small: 17, Descent: 5, AtlasLength: 1600),
        new("HugeFace", Pitch: 18, Width: 15, Pen: 3, Dot: 5, Headroom: 4, Capital: 28, Small: 20, Descent: 7, AtlasLength: 850),
    ];

    public int Height => Headroom + Capital + Descent;
}
