using NanoBackpack.Core;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols
{
    /// <summary>A host's stream in a text protocol, with the screen and the replies that the manual promises for it.</summary>
    public sealed class TextSample
    {
        private readonly byte[] _stream;
        private readonly string _screen;
        private readonly string _replies;

        /// <param name="protocol">As a board file spells it.</param>
        /// <param name="stream">What the host sends to a new board.</param>
        /// <param name="screen">As <see cref="TextRig.Screen"/> gives it. It also sets the board's size.</param>
        /// <param name="replies">In hex.</param>
        public TextSample(string protocol, byte[] stream, string screen, string replies)
        {
            Protocol = protocol;
            _stream = stream;
            _screen = screen;
            _replies = replies;
        }

        public string Protocol { get; }

        /// <summary>Sends the stream in one piece, and then to another board a byte at a time.</summary>
        public void Check()
        {
            CheckInPiecesOf(_stream.Length);
            CheckInPiecesOf(1);
        }

        private void CheckInPiecesOf(int length)
        {
            int columns = _screen.IndexOf('|');
            TextRig rig = new TextRig(Protocol, columns, (_screen.Length + 1) / (columns + 1));
            for (int at = 0; at < _stream.Length; at += length)
            {
                rig.Feed(_stream, at, length);
            }

            // A packet behind a damaged one may wait until the silence has been noticed.
            rig.Wait(2 * Time.Second);
            Assert.AreEqual(_screen, rig.Screen);
            Assert.AreEqual(_replies, rig.Link.Replies);
        }
    }
}
