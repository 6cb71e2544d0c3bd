using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Character;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Protocols
{
    /// <summary>A dialect may have several prefixes, or none and a parser of its own.</summary>
    [TestClass]
    public class FramingTests
    {
        [TestMethod]
        public void EachPrefixHasItsOwnCommandsWhereverTheStreamIsSplit()
        {
            byte[] stream = TextRig.Bytes("a", 124, 1, 254, "b", 254, 1, 124, 1, "cd", 254, 1, 254, 1, "e");
            for (int split = 0; split < stream.Length; split++)
            {
                TextRig rig = new TextRig(TwoPrefixes.Create);
                rig.FeedSplit(stream, split);
                Assert.AreEqual("abde    |        ", rig.Screen);
                Assert.AreEqual("FE01630101", rig.Link.Replies);
            }
        }

        [TestMethod]
        public void AHalfSentCommandOfTheSecondPrefixIsDropped()
        {
            TextRig rig = new TextRig(TwoPrefixes.Create).Send(254, 1, "a", 124, 1);
            rig.Wait(Time.Second);
            Assert.AreEqual("ab      |        ", rig.Send("b").Screen);
            Assert.AreEqual(1, rig.Services.Counters.Abandoned);
        }

        [TestMethod]
        public void ADialectWithItsOwnParserGetsWholeFramesAndTimeOuts()
        {
            TextRig rig = new TextRig(CountedFrames.Create).Send(2, "ab", 3, "c").Send("de", 2, "f");
            rig.Wait(Time.Second);
            Assert.AreEqual("abcdeg  |        ", rig.Send(1, "g").Screen);
        }

        /// <summary>Command 1 replies with its code after 254, and with its argument after 124.</summary>
        private sealed class TwoPrefixes : PrefixDialect
        {
            private readonly Terminal _terminal;

            private TwoPrefixes(Terminal terminal)
            {
                _terminal = terminal;
                CommandTable first = Table(254, 0);
                first.Text = terminal.Screen.Cursor.Write;
                UseTables(first, Table(124, 1));
            }

            public static TextDevice Create(IDeviceParts parts)
            {
                Terminal terminal = new Terminal(parts);
                return new TextDevice(terminal, new TwoPrefixes(terminal));
            }

            public override void LoadSettings(long now)
            {
            }

            public override void Poll(long now)
            {
            }

            protected override void Greet()
            {
            }

            private CommandTable Table(int prefix, int length)
            {
                CommandTable table = new CommandTable("test", _terminal.Services.Counters) { Prefix = prefix };
                table.Open(this, rows: 2, unknownLength: 0);
                table.Add(row: 1, code: 1, length);
                table.Run = (row, data, at) => _terminal.Sender.Send(data[at - 1 + length]);
                return table;
            }
        }

        /// <summary>A frame is a count, then that much text.</summary>
        private sealed class CountedFrames : IDialect
        {
            private readonly Terminal _terminal;

            private CountedFrames(Terminal terminal)
            {
                _terminal = terminal;
            }

            public CommandTable[] Tables => new CommandTable[0];

            public static TextDevice Create(IDeviceParts parts)
            {
                Terminal terminal = new Terminal(parts);
                return new TextDevice(terminal, new CountedFrames(terminal));
            }

            public void PowerUp(long now)
            {
            }

            public bool Receive(HostLink link)
            {
                while (link.Start < link.End && link.Input[link.Start] < link.End - link.Start)
                {
                    int count = link.Input[link.Start];
                    _terminal.Screen.Cursor.Write(link.Input, link.Start + 1, count);
                    link.Start += 1 + count;
                }

                return true;
            }

            public void Abandon(HostLink link) => link.Start = link.End;

            public void Poll(long now)
            {
            }
        }
    }
}
