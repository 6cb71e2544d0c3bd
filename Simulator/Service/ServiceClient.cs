using System.Text;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;

namespace NanoBackpack.Simulator.Service;

/// <summary>The tool's end of an open service channel. Disposing of it gives the link back to the board's protocol.</summary>
public sealed class ServiceClient(IProbeLink link, int baud) : IDisposable
{
    private const int Attempts = 3;

    // The board may be storing a file. It closes the channel after 5 s, and a repeat must come before that.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    private static readonly TimeSpan ButtonPatience = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan Rest = TimeSpan.FromMilliseconds(250);

    private readonly FrameReader _reader = new(link);
    private int _tag;
    private bool _isOpen = true;

    /// <summary>Raised when the board starts to wait for a press of BOOT.</summary>
    public event Action? NeedsButton;

    public int Baud => baud;

    public BoardInfo ReadInfo() => new(Encoding.ASCII.GetString(Read(Item.Info)));

    public byte[] Read(Item item)
    {
        List<byte> content = [];
        while (true)
        {
            byte[] reply = Ask(Request.Read, Frames.Part(item, content.Count, 0, []));
            content.AddRange(reply.AsSpan(Frames.PartHeader));
            if (content.Count >= Frames.TotalOf(reply))
            {
                return [.. content];
            }
        }
    }

    /// <summary>Has the board stage an item. Nothing changes until <see cref="Commit"/>.</summary>
    public void Write(Item item, byte[] content)
    {
        foreach ((int index, byte[] part) in content.Chunk(Frames.MaxPart).Index())
        {
            Ask(Request.Write, Frames.Part(item, index * Frames.MaxPart, content.Length, part));
        }
    }

    /// <summary>Restarts the board with what has been written.</summary>
    public void Commit()
    {
        Ask(Request.Commit, []);
        _isOpen = false;
    }

    public void Dispose()
    {
        try
        {
            if (_isOpen)
            {
                Exchange(Request.Close, []);
            }
        }
        catch (ToolException)
        {
            // The port has gone, and the channel closes by itself.
        }

        _isOpen = false;
    }

    private byte[] Ask(Request request, byte[] payload)
    {
        ServiceFrame? reply = Exchange(request, payload);
        if (reply?.Kind == Answer.NeedsButton)
        {
            NeedsButton?.Invoke();
            for (TimeSpan until = link.Now + ButtonPatience; reply?.Kind == Answer.NeedsButton && link.Now < until;)
            {
                _reader.Pause(Rest);
                reply = Exchange(request, payload);
            }
        }

        return reply?.Kind switch
        {
            Answer.Done => reply.Payload,
            Answer.NeedsButton => throw new ToolException("BOOT was not pressed within 30 s, so nothing has changed"),
            Answer.Refused => throw new ToolException(
                $"the board refused, and nothing has changed: {Encoding.ASCII.GetString(reply.Payload)}"),
            _ => throw new ToolException("the board stopped answering; check the wires and its supply. "
                + (request == Request.Commit ? "It has all of the change or none of it" : "Nothing has changed")),
        };
    }

    private ServiceFrame? Exchange(Request request, byte[] payload)
    {
        _tag = (_tag % byte.MaxValue) + 1;
        byte[] frame = Frames.Wrap(_tag, (int)request, payload);
        TimeSpan patience = Patience + Knocker.WireTime(frame.Length + Frames.Overhead + Frames.MaxPayload, baud);
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            link.Send(frame);
            ServiceFrame? reply = _reader.Await(patience, reply => reply.Tag == _tag || reply.Kind == Answer.BadFrame);
            if (reply?.Kind == Answer.BadFrame)
            {
                _reader.Pause(Rest + Knocker.WireTime(frame.Length, baud));
            }
            else if (reply != null)
            {
                return reply;
            }
            else if (request is Request.Commit or Request.Close)
            {
                // Only the reply may have been lost, and then a repeat would go to the board's protocol.
                break;
            }
        }

        _isOpen = false;
        return null;
    }
}
