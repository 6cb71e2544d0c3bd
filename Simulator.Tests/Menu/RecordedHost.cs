using System.Globalization;

namespace NanoBackpack.Simulator.Tests.Menu;

/// <summary>What a real host program sent, and when, to a port that never answered.</summary>
internal sealed class RecordedHost(string name)
{
    private readonly (int At, byte[] Bytes)[] _writes =
    [
        .. from line in File.ReadLines(Repository.Recording("unanswered-hosts.txt"))
           let fields = line.Split(' ')
           where fields[0] == name
           select (int.Parse(fields[1], CultureInfo.InvariantCulture), Convert.FromHexString(fields[2])),
    ];

    public IEnumerable<byte[]> Writes => _writes.Select(write => write.Bytes);

    /// <summary>Plays a minute of it. The second half, in which the host has long finished its set-up, is played again and again.</summary>
    public void Play(Bench bench, bool fromStart)
    {
        int period = _writes[^1].At / 2;
        int start = fromStart ? period : 0;
        foreach ((int at, byte[] bytes) in _writes)
        {
            for (int time = start + at - period; time < 60_000; time += at <= period ? int.MaxValue / 2 : period)
            {
                if (time >= 0)
                {
                    bench.After(time, () => bench.Board.Send(bytes));
                }
            }
        }
    }
}
