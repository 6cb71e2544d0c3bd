using NanoBackpack.Boards;
using NanoBackpack.Simulator.Protocols;

namespace NanoBackpack.Simulator.Probing;

/// <summary>Tests and times a running board through its host link.</summary>
public sealed class Probe(IProbeLink link, byte[] boardFile)
{
    // Opening the port may have reset the board, which is then deaf for some seconds.
    private const int Attempts = 6;
    private const int StreamSeconds = 2;

    private readonly Board _board = BoardFile.Parse(boardFile);

    /// <exception cref="ToolException">The board does not answer as its protocol should.</exception>
    public Findings Run()
    {
        (Conversation talk, Twin twin) = Greet();
        ProbeScript script = talk.Script;
        talk.Say(script.Prelude);
        (byte[] picture, string[] seen) = script.Picture(_board);
        Findings found = new(
            seen, [.. script.Queries.Zip(twin.Replies, (query, right) => new ReplyCheck(query, right, talk.Ask(query)))]);
        if (script.Queries.Length > 0)
        {
            found = found with
            {
                QueryMilliseconds = talk.TimeRounds([]),
                WorkMilliseconds = talk.TimeWork(),
                Stream = TimeStream(talk),
                IsAheadOfWire = talk.IsAheadOfWire,
            };
        }

        talk.Say(picture);
        return found with { Cpu = found.WorkMilliseconds is double time ? twin.FitCpu(time) : null };
    }

    /// <summary>Sends nothing but a first query until that is answered rightly: in another protocol the rest could save something.</summary>
    private (Conversation Talk, Twin Twin) Greet()
    {
        ProbeScript[] scripts = ProtocolProfile.Of(_board.Host.Protocol).ProbeScripts;
        Twin?[] twins = new Twin?[scripts.Length];
        ReplyCheck? wrong = null;
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            // The first script gets most of the attempts, since the others' queries could settle an auto board's dialect.
            int index = Math.Max(0, attempt - (Attempts - scripts.Length));
            ProbeScript script = scripts[index];
            Twin twin = twins[index] ??= new Twin(boardFile, script);
            Conversation talk = new(link, script, _board.Host.Baud) { Reply = twin.Replies.FirstOrDefault([]) };
            ReplyCheck? check = script.Queries is [Query first, ..] ? new ReplyCheck(first, twin.Replies[0], talk.Ask(first)) : null;
            if (check?.IsRight != false)
            {
                return (talk, twin);
            }

            wrong ??= check.Received.Length > 0 ? check : null;
        }

        throw new ToolException(WhyNoAnswer(wrong));
    }

    private string WhyNoAnswer(ReplyCheck? wrong)
    {
        HostWiring host = _board.Host;
        string expected = $"{host.Protocol} at {host.Baud} baud";
        const string Settings = "the board has another protocol or baud rate, perhaps a saved one (a press of BOOT shows both; "
            + "give them with --protocol and --baud)";
        string wiring = host.IsUsb
            ? "the board was not flashed with --usb; this is not its socket"
            : $"the host's TX is not on GPIO{host.Rx}, its RX not on GPIO{host.Tx}, or the grounds are not joined; "
                + "this is the board's USB socket, which is the host link only if it was flashed with --usb";
        return wrong != null
            ? $"the reply to '{wrong.Query.Name}' was {Convert.ToHexStringLower(wrong.Received)}, which is not that of {expected}. "
                + $"Likely causes: {Settings}; the port is another device's; TX is joined to RX"
            : $"no reply in {expected}. Likely causes: {Settings}; {wiring}; the firmware is not running (no splash); "
                + "another program is reading the port";
    }

    private StreamTiming? TimeStream(Conversation talk)
    {
        List<byte> stream = [];
        for (int number = 0; stream.Count < StreamSeconds * talk.BytesPerSecond; number++)
        {
            stream.AddRange(talk.Script.Frame(_board, number));
        }

        return talk.Time([.. stream]) is TimeSpan time
            ? new StreamTiming(stream.Count, talk.WireTime(stream.Count).TotalSeconds, time.TotalSeconds)
            : null;
    }
}
