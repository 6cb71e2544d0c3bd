using System.Text;
using System.Xml.Linq;

namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>An SVG image in the making. Each shape names its style, and later shapes cover earlier ones.</summary>
internal sealed class Sheet
{
    // The sheet brings its own background, since a page's theme need not be the system's. Many viewers lack CSS variables.
    private const string Styles = """

        text { font: 14px system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif; fill: #1b2016 }
        path { fill: none; stroke: #1b2016; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
        rect { fill: #f1f3ee; stroke: #1b2016; stroke-width: 1.5 }
        .page { fill: #fff; stroke: #c5cabf } .board { fill: #e3f1cb } .dot { stroke-width: 7 }
        .name { font-weight: 700 } .small { font-size: 12px } .note { font-size: 13px; fill: #4d5647 }
        .middle { text-anchor: middle } .end { text-anchor: end }
        .signal { stroke: #1565c0 } .five { stroke: #d32f2f } .three { stroke: #c96a00 } .cable { stroke-width: 6 }
        .faint { stroke: #8b9385; stroke-dasharray: 4 5 } rect.faint { fill: none }
        @media (prefers-color-scheme: dark) {
          text { fill: #e6eaf0 } path { stroke: #e6eaf0 } rect { fill: #262d37; stroke: #e6eaf0 }
          .page { fill: #161b22; stroke: #3d4653 } .board { fill: #2b3d1e } .note { fill: #b1bbc8 }
          .signal { stroke: #6cb6ff } .five { stroke: #ff7b72 } .three { stroke: #f0a93b } .faint { stroke: #7d8896 }
        }

        """;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    private readonly List<XElement> _behind = [];
    private readonly List<XElement> _shapes = [];

    /// <summary>Breaks text between words. An image cannot measure its font, so the caller allows for a wide one.</summary>
    public static List<string> Wrap(string text, int letters)
    {
        List<string> lines = [];
        foreach (string word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= letters)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    public void Path(string steps, string style = "") => _shapes.Add(Shape("path", style, ("d", steps)));

    public void Dot(int x, int y, string style = "") => Path($"M{x} {y}h0", $"dot {style}");

    /// <summary>Writes one line, whose letters are centred on <paramref name="y"/>.</summary>
    public void Text(int x, int y, string text, string style = "")
    {
        XElement line = Shape("text", style, ("x", x), ("y", y + 5));
        line.Value = text;
        _shapes.Add(line);
    }

    /// <summary>Draws a box over what is there, such as a resistor on its wire.</summary>
    public void Box(int x, int y, int width, int height) => _shapes.Add(Rectangle(x, y, width, height, 1, ""));

    /// <summary>Draws a box behind everything else, once the size of its contents is known.</summary>
    public void Frame(int x, int y, int width, int height, string style = "") => _behind.Insert(0, Rectangle(x, y, width, height, 8, style));

    public byte[] ToBytes(int width, int height, string title)
    {
        Frame(1, 1, width - 2, height - 2, "page");
        XElement image = Shape("svg", "", ("viewBox", $"0 0 {width} {height}"), ("width", width), ("height", height), ("role", "img"));
        image.Add(new XElement(Svg + "title", title), new XElement(Svg + "style", Styles), _behind, _shapes);
        return Encoding.UTF8.GetBytes($"{image}\n".ReplaceLineEndings("\n"));
    }

    private static XElement Rectangle(int x, int y, int width, int height, int radius, string style) =>
        Shape("rect", style, ("x", x), ("y", y), ("width", width), ("height", height), ("rx", radius));

    private static XElement Shape(string name, string style, params (string Name, object Value)[] attributes) => new(
        Svg + name,
        style.Trim() is [_, ..] classes ? new XAttribute("class", classes) : null,
        attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
