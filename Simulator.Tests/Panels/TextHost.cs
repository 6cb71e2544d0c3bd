using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>A host that draws text on a board in true time, and what it sees on the glass of any kind of panel.</summary>
internal sealed class TextHost
{
    private const int BitsPerByte = 10;

    private readonly string _protocol;
    private readonly double _drawnPerFrame;
    private int _frames;

    public TextHost(string board, string protocol, int baud, int? cpu = null)
    {
        _protocol = protocol;
        Bench = new Bench(board, protocol, baud, cpu: cpu);
        Bench.Send(TestHost.Of(protocol).Start, Clear, Changing(1));
        long before = Drawn;
        Bench.Send(Changing(0));
        if (Bench.Board.Panel is CharacterPanel)
        {
            CollectionAssert.AreEqual(HostFrames.Changing(0, Columns, Rows), Bench.Text, "The host's frames are wrong.");
        }

        _drawnPerFrame = Drawn - before;
        Assert.IsGreaterThan(0, _drawnPerFrame);
    }

    public Bench Bench { get; }

    public byte[] Clear => TestHost.Of(_protocol).Clear;

    public int Columns => Bench.Board.Wiring.Display.Columns;

    public int Rows => Bench.Board.Wiring.Display.Rows;

    /// <summary>Grows with each cell that is drawn: by one, or on a colour panel by its pixels.</summary>
    public long Drawn => Bench.Board.Panel is ColourPanel colour ? colour.Controller.PixelsWritten : Bench.Board.CellChanges;

    public byte[] Changing(int frame) => TestHost.Of(_protocol).Screen(HostFrames.Changing(frame, Columns, Rows));

    public byte[] ChangingRowByRow(int frame) => TestHost.Of(_protocol).RowByRow(HostFrames.Changing(frame, Columns, Rows));

    public long WireTime(int bytes) => bytes * BitsPerByte * VirtualClock.Second / Bench.Board.Baud;

    /// <summary>Sends frames back to back for some seconds, and returns with the last ones still on the wire.</summary>
    /// <returns>The screenfuls drawn each second.</returns>
    public double Flood(int seconds, Func<int, byte[]> frameAt)
    {
        (long start, long drawn) = (Bench.Board.Now, Drawn);
        while (Bench.Board.Now < start + (seconds * VirtualClock.Second))
        {
            while (WireTime((int)Bench.Machine.Serial.Backlog) < VirtualClock.Second / 4)
            {
                Bench.Board.Send(frameAt(++_frames));
            }

            Bench.Wait(100);
        }

        return (Drawn - drawn) / _drawnPerFrame * VirtualClock.Second / (Bench.Board.Now - start);
    }

    /// <summary>What the glass shows after each of the frames, given all the time that it needs.</summary>
    public int[] Pictures(IEnumerable<byte[]> frames) =>
    [
        .. frames.Select(frame =>
        {
            Bench.Send(frame);
            return Picture();
        }),
    ];

    /// <summary>Sends a frame every so often, and watches for each one's picture.</summary>
    /// <returns>
    /// For each frame that changes the picture, the milliseconds from its last byte to the glass, in rising order. One that
    /// was never seen has infinity.
    /// </returns>
    public double[] Latencies(byte[][] frames, int[] pictures, int intervalMilliseconds)
    {
        long[] ends = new long[frames.Length + 1];
        foreach ((int index, byte[] frame) in frames.Index())
        {
            Bench.After(index * intervalMilliseconds, () => Bench.Board.Send(frame));
            long start = Bench.Board.Now + (index * intervalMilliseconds * VirtualClock.Millisecond);
            ends[index] = Math.Max(start, index > 0 ? ends[index - 1] : 0) + WireTime(frame.Length);
        }

        ends[^1] = ends[^2] + VirtualClock.Second;
        List<double> latencies = [];
        for (int index = 0; index < frames.Length; index++)
        {
            Bench.Board.RunUntil(ends[index]);
            if (index > 0 && pictures[index] != pictures[index - 1])
            {
                bool isSeen = Await(pictures[index], ends[index + 1] + (intervalMilliseconds * VirtualClock.Millisecond / 2));
                latencies.Add(isSeen ? (Bench.Board.Now - ends[index]) / 1000.0 : double.PositiveInfinity);
            }
        }

        return [.. latencies.Order()];
    }

    private bool Await(int picture, long deadline)
    {
        for (long looked = -1; Bench.Board.Now < deadline; Bench.Wait(0.5))
        {
            if (looked != (looked = Bench.Board.BusCalls) && Picture() == picture)
            {
                return true;
            }
        }

        return false;
    }

    // A hash. No stroke on a colour panel is so thin as to hide between every other pixel.
    private int Picture()
    {
        HashCode hash = default;
        if (Bench.Board.Panel is ColourPanel colour)
        {
            for (int x = 0; x < UsualScreen.Width; x += 2)
            {
                for (int y = 0; y < UsualScreen.Height; y += 2)
                {
                    hash.Add(colour.Pixel(x, y));
                }
            }
        }
        else
        {
            for (int cell = 0; cell < Columns * Rows; cell++)
            {
                hash.AddBytes([.. Bench.Characters.Cell(cell % Columns, cell / Columns).Pattern]);
            }
        }

        return hash.ToHashCode();
    }
}
