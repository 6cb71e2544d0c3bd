using System;
using System.Threading;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using nanoFramework.Runtime.Native;

namespace NanoBackpack
{
    public static class Program
    {
        private const int RetryMilliseconds = 5000;

        public static void Main()
        {
            Backpack backpack = Start();
            while (true)
            {
                backpack.Poll();
            }
        }

        // Messages go out of the USB port, and are repeated for whoever opens a terminal later.
        private static Backpack Start()
        {
            while (true)
            {
                try
                {
                    return new Backpack(BoardFile.Load(ImageText.Read()), new Esp32Clock());
                }
                catch (BoardFileException)
                {
                    // It has printed its own message.
                    Thread.Sleep(RetryMilliseconds);
                }
                catch (Exception error)
                {
                    // Ports and pins may be half open, and only a reboot is sure to free them.
                    Console.WriteLine(Backpack.Failure(error));
                    Thread.Sleep(RetryMilliseconds);
                    Power.RebootDevice();
                }
            }
        }
    }
}
