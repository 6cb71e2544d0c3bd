using NanoBackpack.Simulator.Esp32;

namespace NanoBackpack.Simulator.Live;

/// <summary>Notices a host that sends at another speed than the board's.</summary>
public sealed class SpeedWatch
{
    /// <summary>
    /// How long a mismatch must last. A host that sends a baud command switches at once, while the board follows only
    /// when the command has crossed the wire.
    /// </summary>
    public const long Grace = 300 * VirtualClock.Millisecond;

    private (int HostBaud, long DueAt)? _suspect;
    private (int HostBaud, int BoardBaud) _lastReported;

    /// <summary>Takes note of bytes that will have crossed the wire at <paramref name="arrival"/>.</summary>
    public void Heard(int? hostBaud, int boardBaud, long arrival)
    {
        if (hostBaud == boardBaud)
        {
            _lastReported = default;
        }
        else if (hostBaud is int baud && baud != _suspect?.HostBaud)
        {
            _suspect = (baud, arrival + Grace);
        }
    }

    /// <summary>The warning that has fallen due, if any. It is not repeated while the mismatch stays the same.</summary>
    public string? TakeWarning(int boardBaud, long now)
    {
        if (_suspect is not (int hostBaud, long dueAt) || (hostBaud != boardBaud && now < dueAt))
        {
            return null;
        }

        _suspect = null;
        if (hostBaud == boardBaud || _lastReported == (hostBaud, boardBaud))
        {
            return null;
        }

        _lastReported = (hostBaud, boardBaud);
        return $"the host set the port to {hostBaud} baud but the board is at {boardBaud}, so real hardware would "
            + $"show garbage; change the host's speed or use --baud {hostBaud}";
    }
}
