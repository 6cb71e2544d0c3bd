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

        public static FileStream OpenRead(string path) => new FileStream(ReadAllBytes(path).Length);

        public static void WriteAllBytes(string path, byte[] bytes) => Ambient.Chip.Files.Write(path, bytes);

        public static void Delete(string path) => Ambient.Chip.Files.Delete(path);

        public static void Move(string sourceFileName, string destFileName) => Ambient.Chip.Files.Move(sourceFileName, destFileName);
    }

    /// <summary>An open file, of which the firmware asks only the length.</summary>
    internal sealed class FileStream : IDisposable
    {
        internal FileStream(long length) => Length = length;

        public long Length { get; }

        public void Dispose()
        {
        }
    }
}
