using NanoBackpack.Fonts;

namespace NanoBackpack.Simulator.Glass;

/// <summary>The character ROMs, by code, in the dots of our own font.</summary>
public static class CharacterRom
{
    private const int Codes = 256;
    private const int HighSymbols = 0xE0;
    private const int FirstKatakana = 0xA1;
    private const string A00HighSymbols = "αäβεμσρg√⁻jˣ¢£ñöpqθ∞ΩüΣπxy千万円÷ █";

    /// <summary>The HD44780's. Code 0x5C reads as ASCII's backslash, although its dots are a yen sign.</summary>
    public static IReadOnlyList<Symbol> A00 { get; } = MakeA00();

    /// <summary>A pixel panel's for UTF-8: the page <see cref="CodePage.Latin"/>, and after its 256 codes the katakana.</summary>
    public static IReadOnlyList<Symbol> Latin { get; } = MakeLatin();

    /// <summary>The ST7032-0D's, as far as it has the same symbols as A00. The rest is hatched.</summary>
    public static IReadOnlyList<Symbol> St7032 { get; } = MakeSt7032();

    /// <summary>The HD44780's European one, likewise. Its yen sign reads as a backslash, as A00's does.</summary>
    public static IReadOnlyList<Symbol> A02 { get; } = MakeA02();

    private static Symbol[] MakeA00()
    {
        byte[] font = A00Font.Create();
        return
        [
            .. Enumerable.Range(0, Codes).Select(code =>
                new Symbol(A00Character(code), ToRows(font.AsSpan(code * A00Font.GlyphBytes, Dots.Width)))),
        ];
    }

    private static Symbol[] MakeLatin()
    {
        byte[] font = CodePage.CreateFont(CodePage.Latin);
        return
        [
            .. Enumerable.Range(0, Codes).Select(code =>
                new Symbol(CodePage.CharacterOf(code, CodePage.Latin), ToRows(font.AsSpan(code * A00Font.GlyphBytes, Dots.Width)))),
            .. A00.Take(FirstKatakana..(CodePage.Latin + 1)),
        ];
    }

    private static char A00Character(int code) => code switch
    {
        >= ' ' and <= '}' => (char)code,
        0x7E => '→',
        0x7F => '←',
        0xDF => '°',
        >= HighSymbols => A00HighSymbols[code - HighSymbols],

        // Unicode's half-width katakana are in the ROM's order.
        >= FirstKatakana => (char)('｡' + code - FirstKatakana),
        _ => ' ',
    };

    private static Symbol[] MakeSt7032()
    {
        Symbol[] rom =
        [
            .. A00.Select((symbol, code) =>
                code is (>= ' ' and <= 0x7F) or (>= FirstKatakana and < HighSymbols) ? symbol : Symbol.Unknown),
        ];
        (int Code, char Character)[] moved =
        [
            (0x16, 'θ'), (0x1A, 'Σ'), (0x1E, 'Ω'), (0x1F, 'α'), (0x81, 'ü'), (0x84, 'ä'), (0x94, 'ö'), (0x9B, 'ñ'),
            (0xE4, '¢'), (0xF8, '÷'), (0xFE, '√'),
        ];
        foreach ((int code, char character) in moved)
        {
            rom[code] = A00.First(symbol => symbol.Character == character);
        }

        rom[0xFF] = new Symbol('‾', [Dots.FullRow, 0, 0, 0, 0, 0, 0, 0]);
        return rom;
    }

    private static Symbol[] MakeA02()
    {
        Symbol[] rom = [.. A00.Select((symbol, code) => code is >= ' ' and <= '}' ? symbol : Symbol.Unknown)];
        (int Code, char Character)[] moved =
        [
            (0x1A, '→'), (0x1B, '←'), (0x90, 'α'), (0x93, 'π'), (0x94, 'Σ'), (0x95, 'σ'), (0x99, 'θ'), (0x9A, 'Ω'), (0x9C, '∞'),
            (0x9E, 'ε'), (0xA2, '¢'), (0xA3, '£'), (0xA5, '\\'), (0xB0, '°'), (0xB5, 'μ'), (0xB7, '･'), (0xDF, 'β'), (0xE4, 'ä'),
            (0xF1, 'ñ'), (0xF6, 'ö'), (0xF7, '÷'), (0xFC, 'ü'),
        ];
        foreach ((int code, char character) in moved)
        {
            rom[code] = A00.First(symbol => symbol.Character == character);
        }

        rom['\\'] = new Symbol('\\', [0, 0x10, 0x08, 0x04, 0x02, 0x01, 0, 0]);
        rom['~'] = new Symbol('~', [0, 0, 0x08, 0x15, 0x02, 0, 0, 0]);
        rom[0xFF] = new Symbol('ÿ', [0x0A, 0, 0x11, 0x11, 0x0F, 0x01, 0x0E, 0]);
        return rom;
    }

    private static byte[] ToRows(ReadOnlySpan<byte> columns)
    {
        byte[] rows = new byte[Dots.Height];
        foreach (byte column in columns)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                rows[row] = (byte)((rows[row] << 1) | ((column >> row) & 1));
            }
        }

        return rows;
    }
}
