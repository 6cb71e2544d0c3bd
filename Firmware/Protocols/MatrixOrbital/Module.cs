using NanoBackpack.Core;
using NanoBackpack.Links;
using NanoBackpack.Protocols.Character;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>What the command groups of one Matrix Orbital or USB2LCD+ module share.</summary>
    internal sealed class Module
    {
        public const byte Prefix = 254;
        public const int SetCursorCode = 71;

        // These are the two generations' protocols, as a board file spells them.
        public const string LegacyName = "matrix-orbital";
        public const string CurrentName = "matrix-orbital-v7";

        public readonly Terminal Terminal;
        public readonly TextScreen Screen;
        public readonly Generation Generation;
        public readonly ModuleMemory Memory;

        public ReplyPort ReplyPort;
        public bool IsDisplayLocked;
        public bool IsLinkLocked;

        // Each beep is packed as in BeepCommands, and is 0 while it is off.
        public int KeyBeep;
        public int BellBeep;

        public Module(Terminal terminal, Generation generation)
        {
            Terminal = terminal;
            Screen = terminal.Screen;
            Generation = generation;
            Memory = new ModuleMemory(terminal, generation);
        }

        // Null if the host chose I2C on a board that has none.
        private HostLink ReplyLink => ReplyPort switch
        {
            ReplyPort.Serial => Terminal.Links.Serial,
            ReplyPort.I2c => Terminal.Links.Find(LinkKind.I2c),
            _ => Terminal.Sender,
        };

        public void Reply(int value) => ReplyLink?.Send(value);

        public void Reply(byte[] data, int start, int count) => ReplyLink?.Send(data, start, count);

        public void ReplyWithSaved(int setting, int count) => Reply(Memory.Bytes, setting, count);

        public void Sound(int beep) =>
            Terminal.Buzzer?.Play(beep & ushort.MaxValue, ((beep >> 16) & ushort.MaxValue) * Time.Millisecond);

        /// <summary>Starts afresh from the saved settings, without a reboot.</summary>
        public void Restart(PrefixDialect dialect)
        {
            Memory.IsRemembering = false;
            Screen.Clear();
            Terminal.Restart(dialect);
        }

        /// <summary>Counts the command as rejected if the lock forbids it to change what is shown.</summary>
        public bool MayDraw()
        {
            if (IsDisplayLocked)
            {
                Reason.Is("a data lock protects the screen");
                Terminal.Reject();
            }

            return !IsDisplayLocked;
        }
    }
}
