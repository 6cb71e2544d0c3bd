using System;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Fills arrays of <see cref="Rgb565.ToWord">words</see> with a few native copies.</summary>
    internal static class Words
    {
        /// <summary>Sets a range to a 0xRRGGBB colour.</summary>
        public static void Fill(ushort[] words, int start, int count, int colour)
        {
            words[start] = Rgb565.ToWord(Rgb565.FromRgb(colour));
            Repeat(words, start, 1, count);
        }

        /// <summary>Repeats the first <paramref name="patternLength"/> words of a range over all of it.</summary>
        public static void Repeat(ushort[] words, int start, int patternLength, int count)
        {
            for (int done = patternLength; done < count; done += done)
            {
                Array.Copy(words, start, words, start + done, done < count - done ? done : count - done);
            }
        }
    }
}
