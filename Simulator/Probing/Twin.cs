using NanoBackpack.Simulator.Commands;
using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Simulator.Hardware;

namespace NanoBackpack.Simulator.Probing;

/// <summary>The simulated board with the same board file, which a real one is compared with.</summary>
internal sealed class Twin
{
    private const int FittingSteps = 5;
    private const double NeighbourSpacing = 0.075;
    private const double ResolutionMilliseconds = 1;

    private readonly byte[] _boardFile;
    private readonly ProbeScript _script;

    public Twin(byte[] boardFile, ProbeScript script)
    {
        (_boardFile, _script) = (boardFile, script);
        Replies = [.. script.Queries.Select(Start(Cpu.DefaultNanoseconds, []).Ask)];
    }

    /// <summary>To the script's queries.</summary>
    public byte[][] Replies { get; }

    /// <summary>The nanoseconds an instruction with which the script's work takes so long, or null if it tells nothing.</summary>
    public int? FitCpu(double milliseconds)
    {
        // The time is nearly a straight line through that of a free interpreter, so a few steps along it arrive.
        double? free = TimeWork(0);
        int nanoseconds = Cpu.DefaultNanoseconds;
        for (int step = 0; step < FittingSteps; step++)
        {
            if (TimeWork(nanoseconds) - free is not (double spent and > 0))
            {
                return step == 0 ? null : nanoseconds;
            }

            int next = (int)Math.Clamp(Math.Round(nanoseconds * (milliseconds - free!.Value) / spent), 0, CpuOption.Slowest);
            if (next == 0)
            {
                return 0;
            }

            if (next == nanoseconds)
            {
                break;
            }

            nanoseconds = next;
        }

        return MiddleOfFits(nanoseconds, milliseconds);
    }

    // The firmware lengthens its turns on a slower interpreter, so a range of speeds can take the same time.
    private int MiddleOfFits(int fit, double milliseconds)
    {
        IEnumerable<int> near = Enumerable.Range(-4, 9).Select(step => (int)Math.Round(fit * (1 + (step * NeighbourSpacing)))).Distinct();
        IEnumerable<int> fits = near.Where(speed => TimeWork(speed) is double time && Math.Abs(time - milliseconds) <= ResolutionMilliseconds);
        return Math.Min((int)Math.Round(fits.DefaultIfEmpty(fit).Average()), CpuOption.Slowest);
    }

    private double? TimeWork(int nanoseconds) => Start(nanoseconds, Replies.FirstOrDefault([])).TimeWork();

    // The firmware measures its interpreter's speed as it starts, so each speed needs a new board.
    private Conversation Start(int nanoseconds, byte[] firstReply)
    {
        VirtualBoard board = new(_boardFile);
        board.Machine.Cpu.Nanoseconds = nanoseconds;
        board.PowerUp();
        Conversation talk = new(new VirtualProbeLink(board), _script, board.Baud) { Reply = firstReply };
        talk.Say(_script.Prelude);
        return talk;
    }
}
