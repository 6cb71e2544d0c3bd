namespace NanoBackpack.Raster
{
    /// <summary>
    /// Fills a panel's open rectangle from a buffer, one slice at a time, so that the bus never holds up the loop for long.
    /// A rectangle that is larger than the buffer repeats it.
    /// </summary>
    public class PixelSlicer
    {
        public readonly PixelPanel Panel;
        public readonly byte[] Buffer;

        /// <summary>The bytes that are still to be sent. While there are none, set it to start from the buffer's first byte.</summary>
        public int Pending;

        private int _next;

        public PixelSlicer(PixelPanel panel, byte[] buffer)
        {
            Panel = panel;
            Buffer = buffer;
        }

        /// <summary>Sends at most so many bytes, which must be whole pixels.</summary>
        public void Send(int mostBytes)
        {
            byte[] buffer = Buffer;
            int count = Pending < mostBytes ? Pending : mostBytes;
            if (_next + count <= buffer.Length)
            {
                Panel.Write(buffer, _next, count);
            }
            else if (_next > 0)
            {
                Panel.Write(buffer, _next, count = buffer.Length - _next);
            }
            else
            {
                Panel.WriteRepeated(buffer, buffer.Length, count / buffer.Length);
                count -= count % buffer.Length;
            }

            _next = (Pending -= count) == 0 ? 0 : (_next + count) % buffer.Length;
        }
    }
}
