using System.IO;

namespace NanoBackpack.Settings
{
    /// <summary>Files on the ESP32's internal littlefs drive.</summary>
    public sealed class FlashFiles : IFiles
    {
        private const string Drive = "I:\\";

        public byte[] Read(string name) => File.Exists(Drive + name) ? File.ReadAllBytes(Drive + name) : null;

        public IContent Open(string name) => File.Exists(Drive + name) ? new StoredFile(Drive + name) : null;

        public void Write(string name, IContent content) => new StoredFile(Drive + name).Write(content, isAppending: false);

        public bool Holds(string name, IContent content) => new StoredFile(Drive + name).Holds(content, 0);
    }
}
