using NanoBackpack.Core;
using NanoBackpack.Raster;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The command that draws an image. As an activity, it takes the image's data.</summary>
    internal sealed class ImageCommand : Activity
    {
        private const int RunLengthBit = 0x80;

        private readonly Session _session;
        private readonly ImageDecoder _decoder;

        public ImageCommand(Session session, Painter painter)
        {
            _session = session;
            _decoder = new ImageDecoder(painter);
            TimesOut = true;
        }

        private enum ColourMode
        {
            BlackOnWhite = 1,
            WhiteOnBlack = 2,
            Foreground = 3,
            Background = 4,
            Rgb323 = 8,
            Rgb332 = 9,
            Rgb233 = 10,
            Grey = 11,
            Rgb888 = 24,
        }

        [Command(0x27, "image", 9)]
        public void Begin(byte[] data, int at)
        {
            Session session = _session;
            int mode = data[at + 8];
            PixelFormat format = (ColourMode)(mode & ~RunLengthBit) switch
            {
                ColourMode.BlackOnWhite => OneBit(Rgb565.Black, Rgb565.White),
                ColourMode.WhiteOnBlack => OneBit(Rgb565.White, Rgb565.Black),
                ColourMode.Foreground => OneBit(session.Foreground, session.Background),
                ColourMode.Background => OneBit(session.Background, session.Foreground),
                ColourMode.Rgb323 => PixelFormat.Rgb323,
                ColourMode.Rgb332 => PixelFormat.Rgb332,
                ColourMode.Rgb233 => PixelFormat.Rgb233,
                ColourMode.Grey => PixelFormat.Grey,
                ColourMode.Rgb888 => PixelFormat.Rgb888,
                _ => session.HighByte == 0 ? PixelFormat.Rgb565HighFirst : PixelFormat.Rgb565LowFirst,
            };
            _decoder.Begin(
                session.Coordinate(data, at), session.Coordinate(data, at + 2),
                session.Word(data, at + 4), session.Word(data, at + 6), format, (mode & RunLengthBit) != 0);
            session.Activity = _decoder.IsDone ? null : this;
        }

        public override int Take(byte[] data, int start, int count)
        {
            int used = _decoder.Take(data, start, count);
            if (_decoder.IsDone)
            {
                _session.End();
            }

            return used;
        }

        public override void OnTimeOut() =>
            Reason.If(_decoder.PixelsLeft <= int.MaxValue, "{3} stopped with {0} of its pixels still due", (int)_decoder.PixelsLeft);

        private PixelFormat OneBit(int one, int zero)
        {
            _decoder.UseColours(one, zero);
            return PixelFormat.OneBit;
        }
    }
}
