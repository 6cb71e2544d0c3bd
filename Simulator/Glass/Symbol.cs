namespace NanoBackpack.Simulator.Glass;

/// <summary>A pattern of dots, and the character that stands for it in a row of text.</summary>
public sealed record Symbol(char Character, IReadOnlyList<byte> Pattern)
{
    /// <summary>Stands for a glyph that is neither blank, full nor a bar.</summary>
    public const char OtherGlyph = '▒';

    // By lit columns, and by lit rows.
    private const string LeftBars = " ▎▍▋▉";
    private const string BottomBars = " ▁▂▃▄▅▆▇█";

    /// <summary>A hatched cell, for a ROM code of which we have no picture.</summary>
    public static Symbol Unknown { get; } = new('▨', [0x09, 0x12, 0x04, 0x09, 0x12, 0x04, 0x09, 0x00]);

    /// <summary>A glyph from its eight bytes of glyph memory.</summary>
    public static Symbol OfGlyph(ReadOnlySpan<byte> memory)
    {
        byte[] rows = Array.ConvertAll(memory.ToArray(), row => (byte)(row & Dots.FullRow));
        return new Symbol(Describe(rows), rows);
    }

    private static char Describe(ReadOnlySpan<byte> rows)
    {
        ReadOnlySpan<byte> belowBlank = rows.TrimStart((byte)0);
        if (!belowBlank.ContainsAnyExcept(Dots.FullRow))
        {
            return BottomBars[belowBlank.Length];
        }

        // Some hosts keep a bar out of the underline's row.
        byte top = rows[0];
        int columns = byte.PopCount(top);
        bool isLeftAligned = columns < Dots.Width && top == (Dots.FullRow & ~(Dots.FullRow >> columns));
        bool isUniform = top != 0 && !rows[..^1].ContainsAnyExcept(top) && (rows[^1] == top || rows[^1] == 0);
        return isLeftAligned && isUniform ? LeftBars[columns] : OtherGlyph;
    }
}
