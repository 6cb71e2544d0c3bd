using System.Runtime.InteropServices;
using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Glass;

/// <summary>Unpacks a face's letters, as a digit for each pixel's shade, column after column.</summary>
public sealed class FaceShades(Face face)
{
    public const char Paper = '0';

    private readonly ushort[] _starts = face.CreateStarts();
    private readonly ushort[] _atlas =
    [
        .. Enumerable.Range(0, face.AtlasLength)
            .Select(run => (int)((face.RunsOf(run / Face.RunsPerGroup) >> (run % Face.RunsPerGroup * Face.RunBits)) % (1 << Face.RunBits)))
            .SelectMany(run => Enumerable.Repeat((ushort)(Paper + (run % Face.Shades)), (run / Face.Shades) + 1))
            .Take(face.AtlasLength),
    ];

    /// <returns>Null for a character that the face lacks.</returns>
    public string? Of(char character)
    {
        ushort[] shades = [.. Enumerable.Repeat((ushort)Paper, (face.Inset + face.Width) * face.Height)];
        int start = char.IsAscii(character) ? _starts[character] : 0;
        if ((start & Face.CompiledLarge) != 0)
        {
            CompiledLetters.DrawLarge(start & Face.PlaceMask, _atlas, shades);
        }
        else if ((start & Face.CompiledSmall) != 0)
        {
            CompiledLetters.DrawSmall(start & Face.PlaceMask, _atlas, shades);
        }
        else if (CopiesOf(character) is { } copies)
        {
            foreach (int entry in copies)
            {
                (ushort[] source, int copy) = entry > 0 ? (_atlas, entry) : (shades, ~entry);
                Array.Copy(source, copy & Face.SourceMask, shades, (copy >> Face.TargetShift) & Face.TargetMask, copy >> Face.LengthShift);
            }
        }
        else
        {
            return null;
        }

        return new string(MemoryMarshal.Cast<ushort, char>(shades.AsSpan(face.Inset * face.Height)));
    }

    private IEnumerable<int>? CopiesOf(char character)
    {
        int[]? numbers = face.CopiesOf(character)?.Select(digit => digit - Face.Zero).ToArray();
        return numbers?.Skip(1).Chunk(2)
            .Select(halves => (halves[0] << Face.HalfBits) | halves[1])
            .Select((copy, index) => index < numbers[0] ? copy : ~copy);
    }
}
