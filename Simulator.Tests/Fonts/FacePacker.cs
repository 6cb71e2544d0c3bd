using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Tests.Fonts;

/// <summary>Finds an atlas from which the common letters take few copies, and lists each letter's copies.</summary>
/// <remarks>
/// It starts with an atlas of single pixels. It then keeps adding whichever stretch of a letter saves the most copies for
/// its length, until the atlas is full. It does that a few times, and between them drops what saves too little.
/// Letters and the atlas are strings of the digits that <see cref="StrokePen"/> gives.
/// </remarks>
internal sealed class FacePacker
{
    private const char Paper = '0';
    private const int LongestCopy = 255;
    private const int MostCopiesJoined = 8;
    private const int Rounds = 3;
    private const double LeastSavingPerPixel = 1.5;

    public FacePacker(IReadOnlyDictionary<char, string> letters, int atlasLength)
    {
        List<string> parts = [.. Enumerable.Range(1, Face.Shades - 1).Select(shade => $"{shade}")];
        Atlas = Join(parts);
        for (int round = 0; round < Rounds; round++)
        {
            for (int part = parts.Count - 1; part >= 0 && round > 0; part--)
            {
                DropIfPoor(letters, parts, part);
            }

            Atlas = Join(parts);
            while (BestAddition(letters, atlasLength - Atlas.Length) is { } addition)
            {
                parts.RemoveAll(addition.Contains);
                parts.Add(addition);
                Atlas = Join(parts);
            }
        }
    }

    public string Atlas { get; private set; }

    /// <summary>The copies that draw a letter on blank paper, from left to right. Each is as long as it can be.</summary>
    public List<Copy> CopiesOf(string letter)
    {
        List<Copy> copies = [];
        for (int at = 0; at < letter.Length;)
        {
            if (letter[at] == Paper)
            {
                at++;
                continue;
            }

            Copy fromAtlas = Longest(Atlas, letter, at);
            Copy fromItself = Longest(letter.AsSpan(0, at), letter, at) with { IsFromItself = true };
            copies.Add(fromItself.Length > fromAtlas.Length ? fromItself : fromAtlas);
            at += copies[^1].Length;
        }

        return copies;
    }

    private static Copy Longest(ReadOnlySpan<char> source, string letter, int at)
    {
        (int from, int length) = (0, 0);
        int most = Math.Min(LongestCopy, letter.Length - at);
        while (length < most && source[from..].IndexOf(letter.AsSpan(at, length + 1)) is int next and >= 0)
        {
            from += next;
            length = source[from..].CommonPrefixLength(letter.AsSpan(at, most));
        }

        return new Copy(from, at, letter.AsSpan(at, length).TrimEnd(Paper).Length);
    }

    // Each part is followed by the one that overlaps it most.
    private static string Join(List<string> parts)
    {
        string atlas = "";
        for (List<string> left = [.. parts]; left.Count > 0; left.RemoveAll(part => atlas.Contains(part, StringComparison.Ordinal)))
        {
            string next = left.MaxBy(part => Overlap(atlas, part));
            atlas += next[Overlap(atlas, next)..];
        }

        return atlas;
    }

    private static int Overlap(string first, string second)
    {
        int length = Math.Min(first.Length, second.Length);
        while (!first.AsSpan().EndsWith(second.AsSpan(0, length)))
        {
            length--;
        }

        return length;
    }

    // Status screens are mostly digits and letters, and only ASCII's copies take heap.
    private static int WeightOf(char character) => char.IsAsciiDigit(character) ? 24 : char.IsAscii(character) ? 20 : 1;

    private int CostOf(IReadOnlyDictionary<char, string> letters) => letters.Sum(letter => WeightOf(letter.Key) * CopiesOf(letter.Value).Count);

    // Later additions can leave an early one with little to do.
    private void DropIfPoor(IReadOnlyDictionary<char, string> letters, List<string> parts, int part)
    {
        (string atlas, int cost) = (Atlas, CostOf(letters));
        Atlas = Join([.. parts.Where((_, index) => index != part)]);
        bool isComplete = Atlas.Distinct().Count() == Face.Shades;
        if (isComplete && CostOf(letters) - cost < LeastSavingPerPixel * (atlas.Length - Atlas.Length))
        {
            parts.RemoveAt(part);
        }
        else
        {
            Atlas = atlas;
        }
    }

    private string BestAddition(IReadOnlyDictionary<char, string> letters, int room)
    {
        Dictionary<string, int> savings = [];
        foreach ((char character, string letter) in letters)
        {
            List<Copy> copies = CopiesOf(letter);
            for (int first = 0; first < copies.Count; first++)
            {
                for (int last = first + 1; last < Math.Min(copies.Count, first + MostCopiesJoined); last++)
                {
                    string stretch = letter[copies[first].To..(copies[last].To + copies[last].Length)];
                    savings[stretch] = savings.GetValueOrDefault(stretch) + ((last - first) * WeightOf(character));
                }
            }
        }

        return savings.Where(saving => saving.Key.Length <= Math.Min(room, LongestCopy))
            .OrderByDescending(saving => (double)saving.Value / saving.Key.Length)
            .Select(saving => saving.Key)
            .FirstOrDefault();
    }
}

/// <summary>Pixels that go into a letter from the atlas, or from an earlier part of the letter itself.</summary>
internal readonly record struct Copy(int From, int To, int Length, bool IsFromItself = false);
