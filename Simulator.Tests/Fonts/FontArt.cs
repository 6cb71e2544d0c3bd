using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Tests.Fonts;

/// <summary>Reads the text art in <c>fonts/</c>.</summary>
internal static partial class FontArt
{
    private const int Height = 8;
    private const int Codes = 256;

    /// <summary>Gives the glyphs from <paramref name="firstCode"/> on, a byte a column with the top row in bit 0.</summary>
    /// <exception cref="FormatException">The art is ragged, or draws a code twice or out of range.</exception>
    public static byte[] Parse(string art, int width, int firstCode)
    {
        var table = new byte[(Codes - firstCode) * width];
        var drawn = new HashSet<int>();
        var lines = art.Split('\n')
            .Select((text, index) => (Text: text.Trim(), Number: index + 1))
            .Where(line => line.Text.Length > 0 && !line.Text.StartsWith(';'));

        foreach (var block in lines.Chunk(1 + Height))
        {
            int[] codes = [.. Label().Matches(block[0].Text)
                .Select(label => int.Parse(label.Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture))];
            if (block.Length <= Height || codes.Length == 0 || !codes.All(code => code >= firstCode && drawn.Add(code)))
            {
                throw new FormatException($"line {block[0].Number}: expected new codes from {firstCode:X2}, over {Height} rows");
            }

            foreach (var (row, line) in block.Skip(1).Index())
            {
                string[] glyphs = line.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
                if (glyphs.Length != codes.Length || glyphs.Any(dots => dots.Length != width || dots.Trim('#', '.') != ""))
                {
                    throw new FormatException($"line {line.Number}: expected {codes.Length} groups of {width} dots");
                }

                foreach (var (code, dots) in codes.Zip(glyphs))
                {
                    for (int column = 0; column < width; column++)
                    {
                        table[((code - firstCode) * width) + column] |= (byte)(dots[column] == '#' ? 1 << row : 0);
                    }
                }
            }
        }

        return table;
    }

    [GeneratedRegex(@"(?<!\S)[0-9A-F]{2}(?!\S)")]
    private static partial Regex Label();
}
