using NanoBackpack.Fonts;
using NanoBackpack.Simulator.Glass;

namespace NanoBackpack.Simulator.Tests.Fonts;

[TestClass]
public sealed class FaceTests
{
    private static readonly SortedDictionary<char, Stroke[]> Strokes = StrokeFont.Parse(File.ReadAllText(Repository.PathOf("fonts/strokes.txt")));

    // The faces share a file, so all are rewritten at once.
    private static readonly Lazy<int> Rewritten = new(Rewrite);

    public static IEnumerable<string> Names => FaceSize.All.Select(size => size.Name);

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void AFaceIsWhatItsStrokesDraw(string name)
    {
        if (Environment.GetEnvironmentVariable("UPDATE_FONTS") == "1")
        {
            Assert.Inconclusive($"Rewrote {Rewritten.Value} files. Run the tests again to check them.");
        }

        FaceShades face = FaceOf(name);
        foreach ((char character, string shades) in Draw(FaceSize.All.Single(size => size.Name == name)))
        {
            Assert.AreEqual(shades, face.Of(character), $"{character} differs. The top of fonts/strokes.txt says how to rewrite the faces.");
        }
    }

    [TestMethod]
    [DynamicData(nameof(Names))]
    public void AFaceHasAShapeOfItsOwnForEveryLatinCharacter(string name)
    {
        FaceShades face = FaceOf(name);
        char[] characters = [.. Enumerable.Range(' ', CodePage.Latin + 1 - ' ').Select(code => CodePage.CharacterOf(code, CodePage.Latin))];

        Assert.AreEqual("", string.Concat(characters.Where(character => face.Of(character) == null)));
        Assert.AreEqual("", string.Join(' ', Strokes.Keys.GroupBy(face.Of).Where(alike => alike.Count() > 1).Select(alike => string.Concat(alike))));
    }

    private static Dictionary<char, string> Draw(FaceSize size)
    {
        StrokePen pen = new(size);
        return Strokes.ToDictionary(letter => letter.Key, letter => pen.Draw(letter.Value));
    }

    private static int Rewrite()
    {
        Dictionary<string, string> files = FaceSource.Of(Draw);
        foreach ((string path, string text) in files)
        {
            File.WriteAllText(Repository.PathOf(path), text);
        }

        return files.Count;
    }

    private static FaceShades FaceOf(string name)
    {
        FaceSize size = FaceSize.All.Single(size => size.Name == name);
        return new FaceShades(Face.LargestFor(size.Pitch, size.Height));
    }
}
