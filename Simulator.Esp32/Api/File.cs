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

        public static void WriteAllBytes(string path, byte[] bytes) => Ambient.Chip.Files.Write(path, bytes);

        public static void Delete(string path) => Ambient.Chip.Files.Delete(path);
    }
}
