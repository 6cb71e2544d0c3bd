using System.Text;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Service;

/// <summary>
/// Finds a board's rate and opens its service channel. The rate is found by listening, so nothing but the call is ever sent at a
/// rate that the board has not named.
/// </summary>
public sealed class Knocker(IProbeLink link)
{
    private const int BitsPerCharacter = 10;
    private const int RatesRepeated = 4;
    private const double RateTolerance = 0.02;
    private const int BeaconLength = Frames.Overhead + sizeof(int);

    // The likeliest come first.
    private static readonly int[] UsualRates =
    [
        9600, 19_200, 115_200, 38_400, 57_600, 4800, 2400, 14_400, 28_800, 76_800,
        230_400, 250_000, 460_800, 500_000, 921_600, 1_000_000, 1200, 600, 300,
    ];

    // The board must have dropped any half-sent command, or the call would complete it.
    private static readonly TimeSpan Silence = TimeSpan.FromSeconds(2.5);

    // This covers the board's wait for the end of the call, or two pauses between beacons and a USB adapter's delay.
    private static readonly TimeSpan Slack = TimeSpan.FromMilliseconds(120);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    private readonly FrameReader _reader = new(link);

    public static IReadOnlyList<int> Rates => UsualRates;

    public static byte[] Call => new byte[Knock.CallLength];

    public static byte[] KnockBytes => [0, .. Encoding.ASCII.GetBytes(Knock.Words)];

    /// <summary>Whether bytes that a host has sent are the call, or a part of it.</summary>
    public static bool IsCall(ReadOnlySpan<byte> bytes, int? hostBaud) => hostBaud == Knock.CallBaud && !bytes.ContainsAnyExcept((byte)0);

    public static TimeSpan WireTime(int bytes, int baud) => TimeSpan.FromSeconds((double)bytes * BitsPerCharacter / baud);

    /// <summary>Calls until the board answers, and opens the channel.</summary>
    /// <param name="likelyBaud">A rate to listen at before the usual ones.</param>
    /// <param name="calls">A board is deaf while it starts, as it may after its port has been opened, so one call is not enough.</param>
    /// <returns>Null if no board answers.</returns>
    public ServiceClient? Open(int? likelyBaud, int calls)
    {
        for (int call = 0; call < calls; call++)
        {
            if (FindRate(likelyBaud) is int baud)
            {
                return OpenAt(baud);
            }
        }

        return null;
    }

    /// <summary>Knocks without a call. A board at another rate takes the knock for its host's bytes.</summary>
    public ServiceClient? OpenAt(int baud)
    {
        // A Matrix Orbital's divisor gives rates such as 19,230, which some adapters do not offer.
        int nearest = UsualRates.MinBy(rate => Math.Abs(rate - baud));
        if (!link.TrySetBaud(baud) && !(Math.Abs(nearest - baud) < baud * RateTolerance && link.TrySetBaud(nearest)))
        {
            throw new ToolException($"the port cannot run at {baud} baud");
        }

        link.Send(KnockBytes);
        TimeSpan patience = Patience + WireTime(KnockBytes.Length + BeaconLength, baud);
        ServiceFrame? opened = _reader.Await(patience, frame => frame.Kind == Answer.Done);
        return opened == null ? null
            : opened.Version == Frames.Version ? new ServiceClient(link, baud)
            : throw new ToolException(
                $"the board's service channel is of version {opened.Version}; use the tool that came with its firmware");
    }

    private int? FindRate(int? likelyBaud)
    {
        if (!link.TrySetBaud(Knock.CallBaud))
        {
            return null;
        }

        // A port that has no wire, such as the simulator's, brings the beacon at any rate, and without waiting for the call to leave.
        _reader.Pause(Silence);
        link.Send(Call);
        int? found = AwaitBeacon(WireTime(Knock.CallLength, Knock.CallBaud) + Slack);
        int[] rates = likelyBaud is int likely ? [likely, .. UsualRates] : UsualRates;

        // The first rates get a second turn, in case the adapter was slow to send the call.
        foreach (int rate in rates.Concat(rates.Take(RatesRepeated)))
        {
            if (found == null && link.TrySetBaud(rate))
            {
                // A slow board hears the end of the call late, and the first beacon may be cut by the change of rate.
                found = AwaitBeacon(WireTime(3 * BeaconLength, rate) + Slack);
            }
        }

        return found;
    }

    private int? AwaitBeacon(TimeSpan patience) =>
        _reader.Await(patience, frame => frame is { Kind: Answer.Beacon, Payload.Length: >= sizeof(int) }) is { } beacon
            ? BitConverter.ToInt32(beacon.Payload)
            : null;
}
