using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Service;

/// <summary>A frame from the board.</summary>
public sealed record ServiceFrame(int Version, int Tag, Answer Kind, byte[] Payload);

/// <summary>Picks the board's frames out of what a link receives, which may also hold key codes, or noise from a wrong rate.</summary>
public sealed class FrameReader(IProbeLink link)
{
    private const int LongestFrame = Frames.Overhead + byte.MaxValue;

    private readonly List<byte> _recent = [];

    /// <summary>The next frame that is wanted, or null if none has come within the time.</summary>
    public ServiceFrame? Await(TimeSpan patience, Predicate<ServiceFrame> isWanted)
    {
        for (TimeSpan until = link.Now + patience; link.Now < until && link.Read(until) is byte value;)
        {
            if (Add(value) is { } frame && isWanted(frame))
            {
                return frame;
            }
        }

        return null;
    }

    /// <summary>Lets time pass, and drops what arrives meanwhile.</summary>
    public void Pause(TimeSpan time) => Await(time, _ => false);

    // Any marker may be noise, so each is tried as the start of a frame that ends with this byte.
    private ServiceFrame? Add(byte value)
    {
        _recent.Add(value);
        _recent.RemoveRange(0, Math.Max(0, _recent.Count - LongestFrame));
        for (int start = 0; start + Frames.Overhead <= _recent.Count; start++)
        {
            if (_recent[start] == Frames.Marker && start + Frames.Overhead + _recent[start + Frames.LengthAt] == _recent.Count
                && _recent[start..].ToArray() is var frame && Frames.HasRightChecksum(frame))
            {
                _recent.Clear();
                return new ServiceFrame(
                    frame[Frames.VersionAt], frame[Frames.TagAt], (Answer)frame[Frames.KindAt], frame[Frames.PayloadAt..^sizeof(int)]);
            }
        }

        return null;
    }
}
