using System;
using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Raster;

namespace NanoBackpack.Panels.ColourText
{
    /// <summary>Keys 0 to 5, drawn along the bottom of the screen: Left, Right, Up, Down, Enter and Escape.</summary>
    internal sealed class TouchButtons : ITouchKeys
    {
        public const int Count = 6;
        public const int All = (1 << Count) - 1;
        public const int Height = 42;

        /// <summary>A bit for each button that needs drawing.</summary>
        public int Stale;

        private const int FaceHeight = 37;
        private const int FaceLeft = 3;
        private const int FaceShare = Palette.Full / 6;
        private const int IconDots = 7;
        private const int DotSize = 3;
        private const int IconTop = (FaceHeight - (IconDots * DotSize)) / 2;
        private const int Line = Height * Rgb565.Size;

        private readonly byte[] _inkDot = new byte[DotSize * Rgb565.Size];
        private readonly TouchScreen _touch;
        private readonly PixelQueue _queue;
        private readonly Palette _colours;
        private int _pressed;

        public TouchButtons(TouchScreen touch, PixelQueue queue, Palette colours)
        {
            _touch = touch;
            _queue = queue;
            _colours = colours;
        }

        public TouchScreen Touch => _touch;

        public int Scan()
        {
            PixelPanel panel = _queue.Panel;
            int pressed = _touch.Sample() && _touch.Y >= panel.Height - Height ? 1 << (_touch.X * Count / panel.Width) : 0;
            Stale |= pressed ^ _pressed;
            _pressed = pressed;
            return pressed;
        }

        /// <summary>Queues one stale button, with the background round it.</summary>
        public void PaintNext()
        {
            int button = 0;
            while ((Stale & (1 << button)) == 0)
            {
                button++;
            }

            Stale &= ~(1 << button);
            bool isPressed = (_pressed & (1 << button)) != 0;
            int left = LeftOf(button);
            int width = LeftOf(button + 1) - left;

            int faceWidth = (_queue.Panel.Width / Count) - (2 * FaceLeft);
            _queue.LendTo(this);
            byte[] pixels = _queue.Buffer;
            int face = isPressed ? _colours.Foreground : Palette.Mix(_colours.Background, _colours.Foreground, FaceShare);
            Rgb565.Fill(pixels, FaceLeft * Line, FaceHeight, Rgb565.FromRgb(face));
            ByteArrays.Repeat(pixels, FaceLeft * Line, Line, faceWidth * Line);
            Rgb565.Fill(_inkDot, 0, DotSize, Rgb565.FromRgb(isPressed ? _colours.Background : _colours.Foreground));
            PaintIcon(pixels, (FaceLeft + ((faceWidth - (IconDots * DotSize)) / 2)) * Line, IconOf(button));
            _queue.Put(left, _queue.Panel.Height - Height, width, Height);
        }

        // The icons are four triangles, a tick and a cross. Each byte is a column, from the left, with its top dot in bit 0.
        private static long IconOf(int button) => button switch
        {
            0 => 0x00_08_1C_3E_7F_00_00,
            1 => 0x00_00_7F_3E_1C_08_00,
            2 => 0x10_18_1C_1E_1C_18_10,
            3 => 0x04_0C_1C_3C_1C_0C_04,
            4 => 0x18_30_60_30_18_0C_06,
            _ => 0x41_63_36_1C_36_63_41,
        };

        private int LeftOf(int button) => ((button * _queue.Panel.Width) + Count - 1) / Count;

        private void PaintIcon(byte[] pixels, int line, long icon)
        {
            for (int shift = 8 * (IconDots - 1); shift >= 0; shift -= 8, line += DotSize * Line)
            {
                int to = line + (IconTop * Rgb565.Size);
                for (int dots = (byte)(icon >> shift); dots != 0; dots >>= 1, to += DotSize * Rgb565.Size)
                {
                    if ((dots & 1) != 0)
                    {
                        Array.Copy(_inkDot, 0, pixels, to, DotSize * Rgb565.Size);
                    }
                }

                Array.Copy(pixels, line, pixels, line + Line, Line);
                Array.Copy(pixels, line, pixels, line + (2 * Line), Line);
            }
        }
    }
}
