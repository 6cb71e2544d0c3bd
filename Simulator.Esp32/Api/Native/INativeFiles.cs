namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>The native half of <c>File</c>.</summary>
    public interface INativeFiles
    {
        bool Exists(string path);

        byte[] Read(string path);

        void Write(string path, byte[] bytes);

        void Delete(string path);

        void Move(string source, string destination);
    }
}
