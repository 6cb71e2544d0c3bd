namespace NanoBackpack.Fonts
{
    /// <summary>Letters that were drawn for one size, with soft edges. All lengths are in pixels.</summary>
    /// <remarks>
    /// The interpreter is too slow to colour a letter pixel by pixel, and the heap is too small to keep letters in colour.
    /// So only an atlas of common pieces is kept in colour, and a letter is about ten native copies onto blank paper.
    /// Pixels run column after column. The usual characters' copies are compiled, as calls in <c>CompiledLetters</c>, which are
    /// quick and take no heap. There is not byte code enough for the others. Their copies are strings, which are slow to read,
    /// so those in use are loaded into a small table.
    /// </remarks>
    public abstract class Face
    {
        /// <summary>A pixel is paper, half ink, or ink.</summary>
        public const int Shades = 3;

        // A run of the atlas is its shade, plus Shades times one less than its length.
        public const int RunBits = 6;
        public const int RunsPerGroup = 10;
        public const int LongestRun = (1 << RunBits) / Shades;

        // From its lowest bit up, a copy has a source, a target and a length. One whose source is the letter itself, and not
        // the atlas, is complemented. A letter has its copies from the atlas, then those from itself, then a 0.
        public const int TargetShift = 12;
        public const int LengthShift = 22;
        public const int SourceMask = (1 << TargetShift) - 1;
        public const int TargetMask = (1 << (LengthShift - TargetShift)) - 1;

        // The upper bits of a letter's start hold the time that it takes, in pairs of copies from the table, rounded up. Then
        // comes a bit for each method of CompiledLetters. The lowest bits are its number there, or else its index in the table.
        public const int PairsShift = 11;
        public const int CompiledLarge = 1 << (PairsShift - 1);
        public const int CompiledSmall = CompiledLarge >> 1;
        public const int PlaceMask = CompiledSmall - 1;

        // In a string, each number is stored as Zero plus its value. A copy is two numbers of HalfBits bits each.
        public const char Zero = '\u4E00';
        public const int HalfBits = 15;

        /// <summary>The narrowest cell that leaves enough space between letters.</summary>
        public int Pitch;

        public int Width;
        public int Height;

        /// <summary>The room for accents above a capital.</summary>
        public int Headroom;

        /// <summary>The height of a capital.</summary>
        public int Capital;

        public int AtlasLength;

        /// <summary>The blank columns before a letter. The targets of its copies count them.</summary>
        /// <remarks>It is rounded up, because a cell that is wider than the pitch has all its extra columns after the letter.</remarks>
        public int Inset => (Pitch - Width + 1) / 2;

        /// <returns>The largest face that fits a cell, or null.</returns>
        public static Face LargestFor(int width, int height)
        {
            foreach (Face face in new Face[] { new HugeFace(), new LargeFace(), new MediumFace(), new SmallFace() })
            {
                if (face.Pitch <= width && face.Height <= height)
                {
                    return face;
                }
            }

            return null;
        }

        /// <summary>A group of the atlas's runs, with the first in the lowest bits.</summary>
        public abstract long RunsOf(int group);

        /// <summary>For each of 256 codes, its start if it is compiled, or 0. Only ASCII is there.</summary>
        public abstract ushort[] CreateStarts();

        /// <summary>The number of a character's copies from the atlas, then all its copies, high half first and not complemented.</summary>
        /// <returns>Null for a character that the face lacks, and for most of the usual ones.</returns>
        public abstract string CopiesOf(char character);
    }
}
