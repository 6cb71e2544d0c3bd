using NanoBackpack.Benchmarks.StandIns;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Benchmarks.Workloads
{
    /// <summary>The whole firmware on a stand-in chip, started up and past its splash.</summary>
    public sealed class Rig
    {
        public readonly StandInChip Chip = new StandInChip();
        public readonly Backpack Backpack;

        /// <summary>The passes that found nothing to do, since this was last set to 0.</summary>
        public int IdlePasses;

        private const int LumpSize = 120;
        private const int BitsPerCharacter = 10;
        private const long IdleStep = 5 * Time.Millisecond;

        private readonly long _lumpTime;

        public Rig(byte[] boardFile, string protocol, int baud)
        {
            Ambient.Chip = Chip;
            Board board = BoardFile.Parse(boardFile);
            board.Host.Protocol = protocol;
            board.Host.Baud = baud;

            // The file was read for another protocol, which may have had no use for touch buttons.
            board.Keys.HasTouchButtons = board.Touch.IsWired && ProtocolList.Named(protocol).HasKeys;
            _lumpTime = LumpSize * BitsPerCharacter * Time.Second / baud;
            Backpack = new Backpack(board, new Esp32Clock());
            CatchUp();

            // A no-operation in one protocol, and a character in the others.
            Feed(new byte[] { 0xFF });
        }

        /// <summary>Sends a stream in the UART's lumps, and runs until all of it is drawn.</summary>
        public void Feed(byte[] stream)
        {
            Pour(stream);
            CatchUp();
        }

        /// <summary>Sends a stream, and returns when its last lump has arrived.</summary>
        public void Pour(byte[] stream)
        {
            StandInChip chip = Chip;
            StandInUart uart = chip.Uart;
            Backpack backpack = Backpack;
            uart.Stream = stream;
            uart.Position = 0;
            long due = chip.Now;
            long lumpTime = _lumpTime;
            for (int left = stream.Length; left > 0; left -= LumpSize, due += lumpTime)
            {
                while (chip.Now < due)
                {
                    if (!backpack.Poll())
                    {
                        IdlePasses++;
                        chip.Now = due;
                    }
                }

                uart.Waiting += left < LumpSize ? left : LumpSize;
            }
        }

        /// <summary>Makes passes with no input, a lump's time apart, so that keys are scanned as often as under a stream.</summary>
        public void Idle(int passes)
        {
            StandInChip chip = Chip;
            Backpack backpack = Backpack;
            for (; passes > 0; passes--)
            {
                backpack.Poll();
                chip.Now += _lumpTime;
            }
        }

        public void CatchUp()
        {
            Backpack backpack = Backpack;
            while (true)
            {
                while (backpack.Poll())
                {
                }

                IdlePasses++;
                if (Chip.Uart.Waiting == 0 && backpack.IsCaughtUp)
                {
                    return;
                }

                Chip.Now += IdleStep;
            }
        }
    }
}
