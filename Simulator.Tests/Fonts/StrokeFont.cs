using System.Globalization;

namespace NanoBackpack.Simulator.Tests.Fonts;

/// <summary>Reads <c>fonts/strokes.txt</c>, whose top describes the format.</summary>
internal static class StrokeFont
{
    private const char Cedilla = '¸';

    // A capital makes room for its accent by being lower, and the accent is higher than over a small letter.
    private const double AccentedCapital = 11.4 / 14;
    private const double AccentLift = 1.5;

    // These are listed because string.Normalize takes nothing apart under invariant globalization.
    private static readonly (char Accent, string Letters, string Results)[] Compositions =
    [
        ('ˋ', "AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ('´', "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"),
        ('ˆ', "AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
        ('˜', "ANOano", "ÃÑÕãñõ"),
        ('¨', "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"),
        ('˚', "Aa", "Åå"),
        (Cedilla, "Cc", "Çç"),
    ];

    public static SortedDictionary<char, Stroke[]> Parse(string text)
    {
        SortedDictionary<char, string> lines = new(text.Split('\n').Where(line => line.StartsWith('['))
            .ToDictionary(line => line[1], line => line["[c]".Length..]));
        SortedDictionary<char, Stroke[]> font = new(lines.Keys.ToDictionary(character => character, StrokesOf));
        foreach ((char accent, string letters, string results) in Compositions)
        {
            foreach ((char letter, char result) in letters.Zip(results))
            {
                font[result] = Accented(letter, accent);
            }
        }

        // These are only parts of other characters.
        foreach (char part in "ıˋˆ˜˚")
        {
            font.Remove(part);
        }

        return font;

        Stroke[] StrokesOf(char character) =>
        [
            .. lines[character].Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                .SelectMany(stroke => stroke[0] == '=' ? StrokesOf(stroke[1]) : [ParseStroke(stroke.Split(' '))]),
        ];

        Stroke[] Accented(char letter, char accent) => char.IsUpper(letter) && accent != Cedilla
            ? [.. Moved(font[letter], y => y * AccentedCapital), .. Moved(font[accent], y => y + AccentLift)]
            : [.. font[letter == 'i' ? 'ı' : letter], .. font[accent]];
    }

    private static IEnumerable<Stroke> Moved(Stroke[] strokes, Func<double, double> move) =>
        strokes.Select(stroke => stroke with { Points = [.. stroke.Points.Select(point => point with { Y = move(point.Y) })] });

    private static Stroke ParseStroke(string[] words) => new(
        IsThin: words[0] is "thin" or "fill",
        IsFilled: words[0] == "fill",
        [
            .. from word in words
               where word.Contains(',')
               let place = Array.ConvertAll(word.TrimStart('~').Split(','), number => double.Parse(number, CultureInfo.InvariantCulture))
               select new StrokePoint(place[0], place[1], IsControl: word[0] == '~'),
        ]);
}

internal sealed record Stroke(bool IsThin, bool IsFilled, StrokePoint[] Points);

/// <summary>A point on a stroke, or the control point of a quadratic curve between its neighbours.</summary>
internal readonly record struct StrokePoint(double X, double Y, bool IsControl = false);
