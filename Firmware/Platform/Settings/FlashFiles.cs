using System.IO;

namespace NanoBackpack.Settings
{
    /// <summary>Files on the ESP32's internal littlefs drive.</summary>
    public sealed class FlashFiles : IFiles
    {
        private const string Drive = "I:\\";

        // Each write may stall the loop, so the settings of one protocol go in a single one.
        private const int WriteLength = 768;

        public byte[] Read(string name) => File.Exists(Drive + name) ? File.ReadAllBytes(Drive + name) : null;

        public IContent Open(string name) => File.Exists(Drive + name) ? new StoredFile(Drive + name) : null;

        public void Write(string name, IContent content) => StoredFile.Write(Drive + name, content, isAppending: false, WriteLength);

        public bool Holds(string name, IContent content) => StoredFile.Holds(Drive + name, content, 0);
    }
}
