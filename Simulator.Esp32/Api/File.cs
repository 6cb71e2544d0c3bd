using NanoBackpack.Simulator.Esp32.Native;

namespace System.IO
{
    /// <summary>
    /// Files in the board's flash. It is internal and compiled together with the firmware, where it hides .NET's
    /// class of the same name from the firmware alone.
    /// </summary>
    internal static class File
    {
        public static bool Exists(string path) => Ambient.Chip.Files.Exists(path);

        public static byte[] ReadAllBytes(string path) => Ambient.Chip.Files.Read(path);

        public static FileStream OpenRead(string path) => new FileStream(ReadAllBytes(path));

        public static void WriteAllBytes(string path, byte[] bytes) => Ambient.Chip.Files.Write(path, bytes);

        public static void Delete(string path) => Ambient.Chip.Files.Delete(path);

        public static void Move(string sourceFileName, string destFileName) => Ambient.Chip.Files.Move(sourceFileName, destFileName);
    }

    /// <summary>A file that is open for reading.</summary>
    internal sealed class FileStream : IDisposable
    {
        private readonly byte[] _content;

        internal FileStream(byte[] content) => _content = content;

        public long Length => _content.Length;

        public long Position { get; set; }

        public int Read(byte[] buffer, int offset, int count)
        {
            count = count < Length - Position ? count : (int)(Length - Position);
            Array.Copy(_content, (int)Position, buffer, offset, count);
            Position += count;
            return count;
        }

        public void Dispose()
        {
        }
    }
}
