using System;
using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols
{
    /// <summary>A host link, and the only one, that reads from an array and writes to a string of hex.</summary>
    internal sealed class MemoryLink : HostLink, IHostLinks
    {
        // Each byte added copies the whole string, in a heap of about 108 KB.
        private const int LongestReplies = 4096;

        private byte[] _wire = new byte[0];
        private int _wireAt;
        private int _wireEnd;

        public MemoryLink()
            : base(LinkKind.Serial, new LinkSetup
            {
                Clock = new StoppedClock(),
                InputSize = Terminal.InputSize,
                SilenceLimit = Terminal.SilenceLimit,
            })
        {
        }

        public string Replies { get; set; } = string.Empty;

        public HostLink Serial => this;

        public int Baud { get; set; } = 9600;

        public HostLink Only { get; set; }

        public int I2cAddress { get; set; }

        public HostLink Find(LinkKind kind) => kind == Kind ? this : null;

        public void SaveBaud()
        {
        }

        public void SaveI2cAddress()
        {
        }

        public void Arrive(byte[] bytes, int start, int count)
        {
            _wire = bytes;
            _wireAt = start;
            _wireEnd = start + count;
        }

        protected override int Read(long now)
        {
            int count = _wireEnd - _wireAt < Room ? _wireEnd - _wireAt : Room;
            Array.Copy(_wire, _wireAt, Input, End, count);
            _wireAt += count;
            return count;
        }

        protected override int Write(byte[] buffer, int count, long now)
        {
            for (int i = 0; i < count; i++)
            {
                Replies += buffer[i].ToString("X2");
            }

            Assert.IsTrue(Replies.Length <= LongestReplies, "Clear Replies more often: a board has no room for them.");
            return count;
        }

        // The link's turn never ends.
        private sealed class StoppedClock : IClock
        {
            public long Now() => 0;
        }
    }
}
