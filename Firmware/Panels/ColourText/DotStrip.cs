using System;
using NanoBackpack.Core;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>The pixels of every possible column of eight dots, so that drawing one is a single copy.</summary>
    /// <remarks>
    /// A table of all 256 would take up to 24 KB, so they overlap along a <see cref="DeBruijn"/> strip.
    /// </remarks>
    internal sealed class DotStrip
    {
        public readonly byte[] Bytes = new byte[Dots * MaxDotBytes];

        /// <summary>The dot of the strip at which each column starts. A column has its top dot in bit 0.</summary>
        public readonly byte[] Starts = DeBruijn.Starts(TextFrame.GlyphRows);

        /// <summary>A column of background.</summary>
        public readonly byte[] Space = new byte[TextFrame.GlyphRows * MaxDotBytes];

        /// <summary>The length of one dot and its joint in <see cref="Bytes"/>.</summary>
        public int DotBytes;

        private const int Patterns = 1 << TextFrame.GlyphRows;
        private const int LastRow = TextFrame.GlyphRows - 1;
        private const int BottomDot = 1 << LastRow;
        private const int Dots = Patterns + LastRow;
        private const int MaxDotBytes = TextLayout.MaxDotPitchY * Rgb565.Size;

        // The columns of a slice have the same two lowest dots.
        private const int PatternsPerSlice = Patterns / 4;
        private const int DotAbove = BottomDot >> 1;

        // The pixel of a joint that touches the end of a stroke gets this share of the lit colour, which rounds corners.
        private const int EdgeShare = Palette.Full * 2 / 5;

        private readonly byte[] _dot = new byte[MaxDotBytes];
        private readonly TextLayout _layout;
        private readonly Palette _palette;
        private int _nextPattern = Patterns;

        public DotStrip(TextLayout layout, Palette palette)
        {
            _layout = layout;
            _palette = palette;
        }

        /// <summary>Starts again, after a change of the layout or the palette. <see cref="Build"/> does the work.</summary>
        public void Restart() => _nextPattern = 0;

        /// <summary>Paints some more dots. Each is the bottom dot of exactly one column, and takes the joint above it.</summary>
        /// <returns>False if the strip was already complete.</returns>
        public bool Build()
        {
            int pattern = _nextPattern;
            if (pattern == Patterns)
            {
                return false;
            }

            byte[] dot = _dot;
            byte[] bytes = Bytes;
            byte[] starts = Starts;
            int dotBytes = DotBytes = _layout.DotPitchY * Rgb565.Size;
            int joint = _layout.Joint * Rgb565.Size;
            int bottom = (LastRow * dotBytes) - joint;
            PaintDot((pattern & DotAbove) != 0, (pattern & BottomDot) != 0);
            if (pattern == 0)
            {
                // The first column's other dots are unlit too.
                Array.Copy(dot, joint, bytes, 0, dotBytes - joint);
                Array.Copy(dot, 0, bytes, dotBytes - joint, joint);
                ByteArrays.Repeat(bytes, 0, dotBytes, bottom);
                Rgb565.Fill(Space, 0, _layout.CellHeight, Rgb565.FromRgb(_palette.Background));
            }

            for (_nextPattern += PatternsPerSlice; pattern < _nextPattern; pattern++)
            {
                Array.Copy(dot, 0, bytes, (starts[pattern] * dotBytes) + bottom, dotBytes);
            }

            return true;
        }

        private void PaintDot(bool isAboveLit, bool isLit)
        {
            Palette palette = _palette;
            int joint = _layout.Joint;
            Rgb565.Fill(_dot, 0, _layout.DotPitchY, Rgb565.FromRgb(isLit ? palette.Foreground : palette.Unlit));
            if (joint == 0 || (_layout.IsSolid && isLit == isAboveLit))
            {
                return;
            }

            Rgb565.Fill(_dot, 0, joint, Rgb565.FromRgb(_layout.IsSolid ? palette.Unlit : palette.Background));
            if (_layout.IsSolid)
            {
                int edge = Palette.Mix(palette.Unlit, palette.Foreground, EdgeShare);
                Rgb565.Fill(_dot, isLit ? (joint - 1) * Rgb565.Size : 0, 1, Rgb565.FromRgb(edge));
            }
        }
    }
}
