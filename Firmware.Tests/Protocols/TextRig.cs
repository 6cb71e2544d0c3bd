using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Inputs;
using NanoBackpack.Links;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Tests.Protocols
{
    /// <summary>A text device with no pins. The rig is its clock and its panel.</summary>
    internal sealed class TextRig : IClock, ITextPanel, IDeviceParts
    {
        private readonly IDevice _device;
        private TextFrame _frame;
        private long _now;

        public TextRig(string protocol, int columns = 8, int rows = 2, bool isUtf8 = false)
            : this(ProtocolList.Named(protocol).CreateDevice, columns, rows, isUtf8)
        {
        }

        public TextRig(DeviceFactory createDevice, int columns = 8, int rows = 2, bool isUtf8 = false)
        {
            Board board = new Board();
            board.Host.Protocol = "test";
            board.Host.IsUtf8 = isUtf8;
            board.Display.Columns = columns;
            board.Display.Rows = rows;
            board.Display.Brightness = 255;
            Services = new Services(board, this);
            _device = createDevice(this);
            Wait(0);
        }

        public Services Services { get; }

        public MemoryLink Link { get; } = new MemoryLink();

        public TextFrame Frame => _frame;

        public bool IsCaughtUp => true;

        public IKeySource Keys => null;

        /// <summary>The rows, joined by bars. Glyphs read as their slot's digit, and a full block as #.</summary>
        public string Screen
        {
            get
            {
                char[] text = new char[(_frame.Rows * (_frame.Columns + 1)) - 1];
                for (int i = 0; i < text.Length; i++)
                {
                    int column = i % (_frame.Columns + 1);
                    int code = column == _frame.Columns ? '|' : _frame.Cells[i - (i / (_frame.Columns + 1))];
                    text[i] = code == TextFrame.FullBlock ? '#' : (char)(code < ' ' ? '0' + code : code);
                }

                return new string(text);
            }
        }

        /// <summary>Joins numbers and strings into bytes.</summary>
        public static byte[] Bytes(params object[] parts)
        {
            byte[] bytes = new byte[1024];
            int count = 0;
            foreach (object part in parts)
            {
                if (part is string text)
                {
                    foreach (char character in text.ToCharArray())
                    {
                        bytes[count++] = (byte)character;
                    }
                }
                else
                {
                    bytes[count++] = (byte)(int)part;
                }
            }

            byte[] joined = new byte[count];
            Array.Copy(bytes, joined, count);
            return joined;
        }

        public TextRig Send(params object[] parts)
        {
            byte[] bytes = Bytes(parts);
            Feed(bytes, 0, bytes.Length);
            Wait(150 * Time.Millisecond);
            return this;
        }

        public void Feed(byte[] bytes, int start, int count)
        {
            Link.Arrive(bytes, start, count);

            // A paused link can take two passes to move again.
            bool hasMoved;
            do
            {
                hasMoved = Link.Serve(_device, _now) || Link.Serve(_device, _now) || Link.Serve(_device, _now);
                _device.Poll(_now);
            }
            while (hasMoved || Link.HasBacklog);
        }

        public void FeedSplit(byte[] stream, int split)
        {
            Feed(stream, 0, split);
            Feed(stream, split, stream.Length - split);
            Wait(100 * Time.Millisecond);
        }

        public void Wait(long microseconds)
        {
            _now += microseconds;
            Link.Serve(_device, _now);
            _device.Poll(_now);
        }

        public IHostLinks OpenLinks(int inputSize, long silenceLimit) => Link;

        public ITextPanel OpenTextPanel() => this;

        public PixelPanel OpenPixelPanel() => throw new NotSupportedException();

        public long Now() => _now;

        public void Show(TextFrame frame) => _frame = frame;

        public bool Poll(long now) => false;
    }
}
