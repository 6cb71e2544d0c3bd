namespace NanoBackpack.Simulator.Esp32.Native
{
    /// <summary>The native half of <c>File</c>.</summary>
    public interface INativeFiles
    {
        bool Exists(string path);

        byte[] Read(string path);

        void Write(string path, byte[] bytes, bool isAppending = false);

        /// <summary>Records the length of an array that the firmware reads into or writes from, and returns the array.</summary>
        byte[] NoteBuffer(byte[] buffer);

        /// <summary>Records that a stream has opened or closed a file. The library refuses any other use of an open one.</summary>
        void NoteOpen(string path, bool isOpen);

        void Delete(string path);

        void Move(string source, string destination);
    }
}
