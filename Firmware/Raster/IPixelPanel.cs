namespace NanoBackpack.Raster
{
    /// <summary>A panel that takes RGB565 pixels, high byte first, into one rectangle at a time.</summary>
    public interface IPixelPanel
    {
        /// <summary>Opens a rectangle, wholly on the screen, that pixels fill column by column from its top left.</summary>
        void OpenColumns(int x, int y, int width, int height);

        /// <summary>Continues the open rectangle with at most 16,384 bytes.</summary>
        void Write(byte[] pixels, int start, int count);

        /// <summary>Continues the open rectangle with the first <paramref name="count"/> bytes, at least once.</summary>
        void WriteRepeated(byte[] pixels, int count, int times);
    }
}
