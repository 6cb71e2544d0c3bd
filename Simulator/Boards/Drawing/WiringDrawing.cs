using System.Text.RegularExpressions;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Boards.Drawing;

/// <summary>
/// Draws a board file's wiring. The ESP32 runs down the left and the parts down the right, so that no wires cross and the
/// drawing grows only downwards, as a phone needs.
/// </summary>
public sealed partial class WiringDrawing
{
    private const int Width = 440;
    private const int Margin = 12;
    private const int Padding = 10;
    private const int Line = 17;

    // These many letters fit the board's box, a part's box, the room beside the board, and the whole width.
    private const int BoardLetters = 9;
    private const int PartLetters = 14;
    private const int NoteLetters = 43;
    private const int FootLetters = 58;

    private readonly Sheet _sheet = new();
    private readonly Symbols _symbols;
    private readonly Circuit _circuit;
    private int _y = Margin;

    private WiringDrawing(Circuit circuit) => (_circuit, _symbols) = (circuit, new Symbols(_sheet));

    /// <summary>The drawing, as an SVG file.</summary>
    /// <exception cref="BoardFileException">The file is refused.</exception>
    public static byte[] Of(byte[] file) => new WiringDrawing(new Circuit(file)).Draw();

    [GeneratedRegex(@"(?<=\d) (?=V\b|kΩ|µF)")]
    private static partial Regex SpaceBeforeUnit();

    private static IEnumerable<string> Cautions(Part part) =>
        from wire in part.Wires
        where wire.Caution.Length > 0
        group wire.From by wire.Caution.Replace("pin: ", "pin; ", StringComparison.Ordinal) into pins
        select $"{string.Join(", ", pins)}: {pins.Key}.";

    private byte[] Draw()
    {
        _y += Padding;
        Paragraph((Margin + Symbols.Left) / 2, _circuit.BoardName, BoardLetters, "name middle");

        // The first part's name stands beside the last line of the board's.
        _y -= Line + Padding;
        foreach (Part part in _circuit.Parts)
        {
            Draw(part);
        }

        _sheet.Frame(Margin, Margin, Symbols.Left - Margin, _y - Margin - Padding, "board");
        if (_circuit.BuiltIn.Count > 0)
        {
            Paragraph(Margin, "These are wired on the board already.", FootLetters, "note name");
            _circuit.BuiltIn.ToList().ForEach(line => Paragraph(Margin, line, FootLetters, "note"));
            _y += Padding;
        }

        if (_circuit.Parts.Any(part => part.Wires.Any(wire => wire.From == Wire.Ground)))
        {
            Paragraph(
                Margin,
                "Go by the names of the pins: their order on your board will differ. Join all points of one name, such as GND. "
                + "No GPIO pin may see more than 3.3 V.",
                FootLetters,
                "note");
        }

        return _sheet.ToBytes(Width, _y + Margin, $"How to wire the {_circuit.BoardName}");
    }

    private void Draw(Part part)
    {
        int top = _y;
        _y += Padding;
        Paragraph(Symbols.Right + Padding, part.Name, PartLetters, part.IsOptional ? "note name" : "name");
        if (part.IsOptional)
        {
            Paragraph(Symbols.Right + Padding, "(optional)", PartLetters, "note");
        }

        // The first wire's symbol may rise beside the part's name.
        _y -= Math.Min(_y - top, Symbols.RoomFor(part.Wires[0].Fitting).Above - Symbols.RoomFor(Fitting.None).Above) - 4;
        foreach (Wire wire in part.Wires)
        {
            Draw(wire, part.IsOptional);
        }

        _y += 4;
        _sheet.Frame(Symbols.Right, top, Width - Margin - Symbols.Right, _y - top, part.IsOptional ? "faint" : "");
        _y += 6;
        foreach (string note in part.Notes.Concat(Cautions(part)))
        {
            Paragraph(Symbols.Left + Margin, note, NoteLetters, "note");
            _y += 3;
        }

        _y += Line;
    }

    private void Draw(Wire wire, bool isFaint)
    {
        (int above, int below) = Symbols.RoomFor(wire.Fitting);
        string style = isFaint ? "note" : "";
        int y = _y + above;
        _symbols.Draw(wire, y, isFaint);
        if (wire.From.Length > 0)
        {
            _sheet.Text(Symbols.Left - Padding, y, wire.From, $"end {style}");
        }

        if (_circuit.IsCheapYellowDisplay && CheapYellowDisplay.ConnectorOf(wire.From) is { } connector)
        {
            _sheet.Text(Symbols.Left - Padding, y + 14, connector, "small end");
            below = Math.Max(below, 28);
        }

        _y = y - (Line / 2);
        Paragraph(Symbols.Right + Padding, wire.To, PartLetters, style);
        _y = Math.Max(_y, y + below);
    }

    private void Paragraph(int x, string text, int letters, string style)
    {
        // The tool's notes are in ASCII, for any console. A value stays on one line with its unit.
        text = text.Replace(" kOhm", " kΩ", StringComparison.Ordinal).Replace(" uF", " µF", StringComparison.Ordinal);
        foreach (string line in Sheet.Wrap(SpaceBeforeUnit().Replace(text, "\u00A0"), letters))
        {
            _sheet.Text(x, _y + (Line / 2), line, style);
            _y += Line;
        }
    }
}
