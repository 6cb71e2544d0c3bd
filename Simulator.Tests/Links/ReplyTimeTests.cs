using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>Each known host's time-outs, on the board's own clock. They leave out a USB adapter's delay.</summary>
[TestClass]
public class ReplyTimeTests
{
    [TimingTest]
    [DataRow("LCDd, module type", 55, 1, 40)]
    [DataRow("LCDd, version", 54, 1, 25)]
    [DataRow("LCDd, serial number", 53, 2, 25)]
    [DataRow("lcd4linux, module type", 55, 1, 11)]
    public void AMatrixOrbitalHostIsAnsweredInTime(string host, int code, int length, int milliseconds)
    {
        foreach (string board in new[] { "devkitc-st7032", "devkitc-hd44780-i2c", "devkitc-hd44780", "cyd" })
        {
            Bench bench = new(board, "matrix-orbital", 19200, ["host.port = usb"]);

            // LCDd's set-up goes before its first question. lcd4linux asks first of all.
            byte[] setUp = host is "LCDd, module type" ? [254, 88, 254, 67, 254, 82, 254, 84, 254, 80, 122, 254, 153, 255] : [];
            double[] times = Times(bench, [.. setUp, 254, (byte)code], length);

            Console.WriteLine($"{host} on {board}: {times.Max():F1} ms");
            Assert.IsLessThan(milliseconds, times.Max(), $"{host} on {board}: {string.Join(' ', times)}");
        }
    }

    [TimingTest]
    [DataRow(Width)]
    [DataRow(Height)]
    public void WatterottsLibraryLearnsTheSizeInTime(int code)
    {
        double longest = Times(Touching(9600), [(byte)code], 2).Max();

        Console.WriteLine($"DisplayUART, size: {longest:F1} ms");
        Assert.IsLessThan(50, longest);
    }

    // It counts 10 ms from the end of its command, and stops counting while a byte comes in. At its usual 9,600 baud the
    // UART's idle wait takes 7.5 of those, and the manual gives the figure here and says to use a faster rate.
    [TimingTest]
    [DataRow(9600, 12, 13.2)]
    [DataRow(19200, 10, 10)]
    [DataRow(38400, 10, 10)]
    public void WatterottsLibraryGetsATouchInTimeFrom19200Baud(int baud, double milliseconds, double slowMilliseconds)
    {
        // The slowest tries are rare. They wait for a pass that samples both the touch screen and BOOT, which takes over 3 ms on
        // the slow interpreter, and the reply's own pass takes over 2 ms more.
        bool isSlow = TimingTestAttribute.Nanoseconds == TimingTestAttribute.SlowNanoseconds;
        double[] times = [.. Times(Touching(baud), [TouchPosition], 1, tries: 300).Select(time => time - (2 * 10_000.0 / baud))];

        Console.WriteLine($"DisplayUART, touch at {baud} baud: {times.Max():F1} ms");
        Assert.IsLessThan(isSlow ? slowMilliseconds : milliseconds, times.Max(), string.Join(' ', times));
    }

    private static Bench Touching(int baud)
    {
        Bench bench = new("cyd", baud: baud);
        bench.Send(Control, Enable, 0x02, Clear + Bg);
        bench.Inputs.Touch(100, 100);
        return bench;
    }

    // Milliseconds from the host's write until so many bytes have reached it, at several moments of the firmware's loop.
    private static double[] Times(Bench bench, byte[] question, int length, int tries = 12)
    {
        const double Step = 0.1;
        double[] times = new double[tries];
        for (int attempt = 0; attempt < tries; attempt++)
        {
            int received = 0;
            void Look(double elapsed)
            {
                received += bench.TakeReply().Length;
                times[attempt] = Math.Round(elapsed, 1);
                if (received < length && elapsed < 90)
                {
                    bench.After(Step, () => Look(elapsed + Step));
                }
            }

            bench.After(1 + (attempt * 0.83 % 10), () =>
            {
                bench.TakeReply();
                bench.Board.Send(question);
                Look(0);
            });
            bench.Wait(110);
        }

        return times;
    }
}
