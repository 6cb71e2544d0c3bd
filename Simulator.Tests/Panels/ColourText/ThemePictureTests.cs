using BigGustave;
using NanoBackpack.Panels.ColourText;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>The manual's picture of the themes is what the firmware draws for recordings of LCDd.</summary>
[TestClass]
public sealed class ThemePictureTests
{
    private const int TilesAcross = 3;
    private const int Gap = 8;
    private const int GapColour = 0x808080;

    // There is a tile for each theme, in their order.
    private static readonly (string Screen, string Size, string Style)[] Tiles =
    [
        ("bars", "20x4", "solid"),
        ("clock", "20x4", "solid"),
        ("graph", "20x4", "solid"),
        ("bars", "26x8", "solid"),
        ("menu", "20x4", "solid"),
        ("bars", "20x4", "dots"),
    ];

    [TestMethod]
    public void TheManualsDrawingIsCurrent()
    {
        Picture drawn = Draw();
        string path = Repository.PathOf("docs/images/themes.png");
        if (Environment.GetEnvironmentVariable("UPDATE_DRAWINGS") == "1")
        {
            File.WriteAllBytes(path, drawn.ToPng());
        }

        // Pixels are compared and not files, because compression differs between versions of .NET.
        Png saved = Png.Open(path);
        var pixels = from y in Enumerable.Range(0, saved.Height) from x in Enumerable.Range(0, saved.Width) select saved.GetPixel(x, y);
        Assert.IsTrue(
            pixels.SelectMany(pixel => new[] { pixel.R, pixel.G, pixel.B }).SequenceEqual(drawn.Rgb),
            "Run this test with UPDATE_DRAWINGS=1.");
    }

    private static Picture Draw()
    {
        (int across, int down) = (UsualScreen.Width + Gap, UsualScreen.Height + Gap);
        Picture sheet = new((TilesAcross * across) - Gap, (Tiles.Length / TilesAcross * down) - Gap);
        sheet.Fill(0, 0, sheet.Width, sheet.Height, GapColour);
        foreach ((int place, string theme) in TextLook.Themes.Split(' ').Index())
        {
            (string screen, string size, string style) = Tiles[place];
            Bench bench = new("cyd", "matrix-orbital", edits: [$"display.theme = {theme}", $"display.size = {size}", $"display.style = {style}"]);
            bench.Send(File.ReadAllBytes(Repository.Recording($"lcdd-{screen}-{size}.bin")));
            Picture tile = bench.Colour.Frame();
            for (int y = 0; y < tile.Height; y++)
            {
                for (int x = 0; x < tile.Width; x++)
                {
                    sheet[(place % TilesAcross * across) + x, (place / TilesAcross * down) + y] = tile[x, y];
                }
            }
        }

        return sheet;
    }
}
