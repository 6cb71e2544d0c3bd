using System.Text.RegularExpressions;
using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Tests.Fonts;

/// <summary>Writes the C# of each <see cref="Face"/>, and of <see cref="CompiledLetters"/>.</summary>
internal static partial class FaceSource
{
    // Characters are compiled in this order while they fit.
    private const string Commonest = " 0123456789.:%-/,etaoinsrlcdumhpgbfkwvyCPUMTSLDRAEBNIOGFHWVKY()x+=*#!?<>zjqXZJQ&;[]_'\"@$|^{}`";
    private const int Codes = 256;
    private const string Indent = "            ";

    // A copy takes about 16 bytes of byte code, and a method has room for two faces of this many. A return counts as one.
    private const int MostCopies = 960;

    // The second face of a method has its characters' numbers raised by this.
    private const int SecondFace = 96;

    // Seven compiled copies take as long as two pairs from the table.
    private const double PairsPerCompiledCopy = 2 / 7.0;

    /// <returns>The text of each file, by its path in the repository.</returns>
    public static Dictionary<string, string> Of(Func<FaceSize, IReadOnlyDictionary<char, string>> lettersOf)
    {
        List<string> small = [];
        List<string> large = [];
        Dictionary<string, string> files = [];
        foreach ((int index, FaceSize size) in FaceSize.All.Index())
        {
            (List<string> cases, int method) = index < 2 ? (small, Face.CompiledSmall) : (large, Face.CompiledLarge);
            files[$"Firmware/Displays/Fonts/{size.Name}.cs"] = ClassOf(size, lettersOf(size), method + (index % 2 * SecondFace), cases);
        }

        files["Firmware/Letters/CompiledLetters.cs"] = CodeOf(small, large);
        return files;
    }

    /// <summary>Writes one face's class, and adds the lines of its compiled letters to the cases.</summary>
    /// <param name="size">The face.</param>
    /// <param name="letters">The shades of each character.</param>
    /// <param name="firstStart">What is added to a compiled character to give its start.</param>
    /// <param name="cases">The lines of a switch.</param>
    private static string ClassOf(FaceSize size, IReadOnlyDictionary<char, string> letters, int firstStart, List<string> cases)
    {
        FacePacker packer = new(letters, size.AtlasLength);
        int origin = (size.Pitch - size.Width + 1) / 2 * size.Height;
        Dictionary<char, Copy[]> copies = letters.ToDictionary(letter => letter.Key, letter => packer.CopiesOf(letter.Value)
            .Select(copy => copy with { From = copy.From + (copy.IsFromItself ? origin : 0), To = copy.To + origin })
            .OrderBy(copy => copy.IsFromItself)
            .ToArray());

        SortedSet<char> compiled = [];
        int room = MostCopies;
        foreach (char character in Commonest.Where(character => copies[character].Length + 1 < room))
        {
            compiled.Add(character);
            room -= copies[character].Length + 1;
        }

        int[] starts = new int[Codes];
        foreach (char character in compiled)
        {
            int pairs = (int)Math.Ceiling(copies[character].Length * PairsPerCompiledCopy);
            starts[character] = (firstStart + character) | (pairs << Face.PairsShift);
            cases.AddRange(copies[character]
                .Select(copy => $"        Array.Copy({(copy.IsFromItself ? "band" : "atlas")}, {copy.From}, band, {copy.To}, {copy.Length});")
                .Prepend($"    case {firstStart & Face.PlaceMask} + {Literal(character)}:")
                .Append("        return;"));
        }

        var groups = Run().Matches(packer.Atlas)
            .Select(run => run.Value[0] - '0' + ((run.Length - 1L) * Face.Shades))
            .Chunk(Face.RunsPerGroup)
            .Select((runs, group) => $"{group} => 0x{runs.Select((run, at) => run << (at * Face.RunBits)).Sum():X},");

        // A00 has a second code for each of these.
        var others = copies.Where(letter => letter.Key >= Codes || starts[letter.Key] == 0 || " gjpqy".Contains(letter.Key))
            .Select(letter => $"{Literal(letter.Key)} => \"{Text(letter.Value)}\",");
        return $$"""
            // This file is generated from fonts/strokes.txt, which says how.
            namespace NanoBackpack.Fonts
            {
                internal sealed class {{size.Name}} : Face
                {
                    public {{size.Name}}()
                    {
                        Pitch = {{size.Pitch}};
                        Width = {{size.Width}};
                        Height = {{size.Height}};
                        Headroom = {{size.Headroom}};
                        Capital = {{size.Capital}};
                        AtlasLength = {{packer.Atlas.Length}};
                    }

                    public override long RunsOf(int group) => group switch
                    {
            {{Lines(groups, 1)}}
                        _ => 0,
                    };

                    public override ushort[] CreateStarts() => new ushort[]
                    {
            {{Lines(starts.Select(start => $"{start},"), 16)}}
                    };

                    public override string CopiesOf(char character) => character switch
                    {
            {{Lines(others, 1)}}
                        _ => null,
                    };
                }
            }

            """;
    }

    private static string CodeOf(IEnumerable<string> small, IEnumerable<string> large)
    {
        return $$"""
            // This file is generated from fonts/strokes.txt, which says how.
            using System;

            namespace NanoBackpack.Fonts
            {
                /// <summary>The copies of each face's usual letters. Two faces share a method, since a jump reaches only 32 KB.</summary>
                public static class CompiledLetters
                {
                    public static void DrawSmall(int letter, ushort[] atlas, ushort[] band)
                    {
                        switch (letter)
                        {
            {{Lines(small, 1)}}
                        }
                    }

                    public static void DrawLarge(int letter, ushort[] atlas, ushort[] band)
                    {
                        switch (letter)
                        {
            {{Lines(large, 1)}}
                        }
                    }
                }
            }

            """;
    }

    private static string Lines(IEnumerable<string> items, int each) =>
        string.Join('\n', items.Chunk(each).Select(line => Indent + string.Join(' ', line)));

    private static string Literal(char character) => character is '\'' or '\\' ? $"'\\{character}'" : $"'{character}'";

    private static int Number(Copy copy) => copy.From | (copy.To << Face.TargetShift) | (copy.Length << Face.LengthShift);

    private static string Text(Copy[] copies) => string.Concat(copies.Select(Number)
        .SelectMany(copy => new[] { copy >> Face.HalfBits, copy % (1 << Face.HalfBits) })
        .Prepend(copies.Count(copy => !copy.IsFromItself))
        .Select(number => $"\\u{Face.Zero + number:X4}"));

    // The longest is Face.LongestRun.
    [GeneratedRegex(@"(.)\1{0,20}")]
    private static partial Regex Run();
}
