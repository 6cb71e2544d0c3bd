using NanoBackpack.Core;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>
    /// The glyphs of the two digit banks. Hosts place digits with no column between them, so each leaves its outer dots dark.
    /// </summary>
    internal static class DigitShapes
    {
        private const int AllDots = 0b11111;

        // A medium digit's glyphs are sides of a box.
        private const int BoxDots = 0b11110;
        private const int LeftDot = 0b10000;
        private const int Top = 1;
        private const int Left = 2;
        private const int Right = 4;
        private const int Bottom = 8;

        // A large digit's glyphs are strokes: along the top of a cell, along its bottom, or down all of it.
        private const string Strokes = "^_#";
        private const int StrokeRows = 3;
        private const int LeftCellDots = 0b00111;
        private const int RightCellDots = 0b11100;

        // Each stroke's slot in the left, middle and right cell.
        private const string StrokeSlots = "342" + "01 " + "567";

        /// <summary>The code for a stroke, or a space, in one of a large digit's three columns.</summary>
        public static int LargeCode(int column, char stroke) =>
            stroke == ' ' ? TextFrame.Blank : StrokeSlots[(column * Strokes.Length) + Strokes.IndexOf(stroke)] - '0';

        /// <summary>Fills in both banks, which are saved settings. It also replaces shapes that were saved at full width.</summary>
        public static void Preset(ModuleMemory memory)
        {
            if (memory.IsSet(Saved.HasSpacedDigits))
            {
                return;
            }

            int[] boxes =
            {
                Top | Left | Right,
                Left | Right | Bottom,
                Right,
                Top | Right,
                Top | Left | Bottom,
                Top | Right | Bottom,
                Top | Left,
                Top | Left | Right | Bottom,
            };
            for (int slot = 0; slot < TextFrame.GlyphSlots; slot++)
            {
                Replace(memory, GlyphCommands.MediumDigitBank, slot, Box(boxes[slot], AllDots), Box(boxes[slot], BoxDots));

                int place = StrokeSlots.IndexOf((char)('0' + slot));
                int column = place / Strokes.Length;
                int dots = column == 0 ? LeftCellDots : column == 1 ? AllDots : RightCellDots;
                byte[] fullWidth = Stroke(slot, slot < Strokes.Length ? AllDots : 0, TextFrame.GlyphRows / 2);
                Replace(memory, GlyphCommands.LargeDigitBank, slot, fullWidth, Stroke(place % Strokes.Length, dots, StrokeRows));
            }

            memory.Preset(Saved.HasSpacedDigits, 1);
        }

        // A glyph that the host has saved there stays.
        private static void Replace(ModuleMemory memory, int bank, int slot, byte[] fullWidth, byte[] spaced)
        {
            int saved = GlyphCommands.SavedGlyph(bank, slot);
            if (memory.IsNew || ByteArrays.AreEqual(memory.Bytes, saved, fullWidth, 0, TextFrame.GlyphRows))
            {
                memory.Preset(saved, spaced);
            }
        }

        private static byte[] Box(int sides, int dots)
        {
            int rightDot = dots & -dots;
            byte upright = (byte)(((sides & Left) != 0 ? LeftDot : 0) | ((sides & Right) != 0 ? rightDot : 0));
            byte[] rows = ByteArrays.Filled(TextFrame.GlyphRows, upright);
            rows[0] = (sides & Top) != 0 ? (byte)dots : upright;
            rows[rows.Length - 1] = (sides & Bottom) != 0 ? (byte)dots : upright;
            return rows;
        }

        // The kind is an index into Strokes.
        private static byte[] Stroke(int kind, int dots, int thickness)
        {
            byte[] rows = new byte[TextFrame.GlyphRows];
            int end = kind == 0 ? thickness : rows.Length;
            for (int row = kind == 1 ? end - thickness : 0; row < end; row++)
            {
                rows[row] = (byte)dots;
            }

            return rows;
        }
    }
}
