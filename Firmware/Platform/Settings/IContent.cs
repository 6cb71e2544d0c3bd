namespace NanoBackpack.Settings
{
    /// <summary>A file's bytes, given out a part at a time, because a running board has no heap for a whole file.</summary>
    public interface IContent
    {
        int Length { get; }

        /// <summary>Copies the bytes from an offset on. There are fewer than asked for only where the content ends.</summary>
        byte[] Part(int offset, int most);

        /// <summary>Closes any file that the bytes come from. While a file is open, it cannot be opened again, moved or deleted.</summary>
        void Close();
    }
}
