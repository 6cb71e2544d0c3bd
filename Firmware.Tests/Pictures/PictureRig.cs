using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Drivers;
using NanoBackpack.Links;
using NanoBackpack.Panels.Colour;
using NanoBackpack.Panels.Oled;
using NanoBackpack.Protocols;
using NanoBackpack.Raster;
using NanoBackpack.Tests.Protocols;
using NanoBackpack.Text;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Pictures
{
    /// <summary>A board's protocol and panel, with memory in place of the panel's bus. The rig is their clock.</summary>
    internal sealed class PictureRig : IClock, IDeviceParts
    {
        private const long PassTime = 2 * Time.Millisecond;
        private const long LongestDrawing = 10 * Time.Second;

        private readonly MemoryLink _link = new MemoryLink();
        private readonly PixelPanel _pixels;
        private readonly OledController _oled;
        private readonly IDevice _device;
        private long _now;

        /// <summary>Starts the device, and draws its splash. Of the two panels, the one that the board lacks is null.</summary>
        public PictureRig(Board board, PixelPanel pixels, OledController oled)
        {
            _pixels = pixels;
            _oled = oled;
            Services = new Services(board, this);
            _device = ProtocolList.Named(board.Host.Protocol).CreateDevice(this);
            RunUntilDrawn();
        }

        public Services Services { get; }

        /// <returns>The replies, in hex.</returns>
        public string Send(byte[] stream)
        {
            _link.Arrive(stream, 0, stream.Length);
            RunUntilDrawn();
            return _link.Replies;
        }

        public IHostLinks OpenLinks(int inputSize, long silenceLimit) => _link;

        public ITextPanel OpenTextPanel() => Services.Board.Display is TftModule tft
            ? tft.OpenText(Services, _pixels)
            : ((OledModule)Services.Board.Display).OpenText(Services, _oled);

        public PixelPanel OpenPixelPanel() => _pixels;

        public long Now() => _now;

        private void RunUntilDrawn()
        {
            long giveUpAt = _now + LongestDrawing;
            while (_link.Serve(_device, _now) | _device.Poll(_now) || !_device.IsCaughtUp)
            {
                _now += PassTime;
                Assert.IsTrue(_now < giveUpAt, "The device never caught up.");
            }
        }
    }
}
