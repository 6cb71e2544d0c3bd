using System;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack.Tests.Settings
{
    /// <summary>The two settings files, in memory.</summary>
    internal sealed class MemoryFiles : IFiles
    {
        public byte[] First { get; set; }

        public byte[] Second { get; set; }

        /// <summary>If not negative, writes keep only this many bytes, and report nothing.</summary>
        public int TearAt { get; set; } = -1;

        public byte[] Read(string name) => name == SettingsStore.FirstFile ? First : Second;

        public IContent Open(string name) => Read(name) == null ? null : new HeldContent(Read(name));

        public bool Holds(string name, IContent content) =>
            Read(name).Length == content.Length && ByteArrays.AreEqual(Read(name), 0, content.Part(0, content.Length), 0, content.Length);

        public void Write(string name, IContent content)
        {
            byte[] contents = content.Part(0, content.Length);
            byte[] kept = new byte[TearAt < 0 ? contents.Length : TearAt];
            Array.Copy(contents, kept, kept.Length);
            if (name == SettingsStore.FirstFile)
            {
                First = kept;
            }
            else
            {
                Second = kept;
            }
        }
    }
}
