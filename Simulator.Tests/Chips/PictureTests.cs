using BigGustave;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Chips;

[TestClass]
public class PictureTests
{
    // Around the numbers of colours at which an encoder changes its palette.
    [TestMethod]
    [DataRow(1)]
    [DataRow(16)]
    [DataRow(17)]
    [DataRow(256)]
    [DataRow(257)]
    public void APngKeepsEveryPixel(int colours)
    {
        Picture picture = new(32, 24);
        (int X, int Y)[] points = [.. Enumerable.Range(0, 32 * 24).Select(index => (index % 32, index / 32))];
        foreach ((int index, (int x, int y)) in points.Index())
        {
            picture[x, y] = 0x102030 + (index % colours * 0x0507);
        }

        Png png = Png.Open(picture.ToPng());
        byte[] rgb = [.. points.Select(at => png.GetPixel(at.X, at.Y)).SelectMany(p => new[] { p.R, p.G, p.B })];
        CollectionAssert.AreEqual(picture.Rgb, rgb);
    }
}
