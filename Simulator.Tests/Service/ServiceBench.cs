using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Tests.Service;

/// <summary>The tool on a bench's serial line, on the board's clock. It keeps its own baud rate, as an adapter does.</summary>
internal sealed class ServiceBench(Bench bench) : IOwner
{
    public VirtualProbeLink Link { get; } = new(bench.Board);

    /// <summary>All that the tool has told its user.</summary>
    public List<string> Told { get; } = [];

    public Action AtPrompt { get; set; }

    public bool Agrees { get; set; } = true;

    public Caretaker Tool => new(Link, null, this);

    public byte[] BoardFile => bench.Machine.Flash.Get("board.ini");

    public static string Fails(Action act) => Assert.ThrowsExactly<ToolException>(act).Message;

    public string Set(params string[] edits) => Tool.Set([.. edits.Select(KeyEdit.Parse)]);

    public ServiceClient Open()
    {
        bench.Wait(1100);
        return new Knocker(Link).OpenAt(bench.Board.Baud) ?? throw new AssertFailedException("The channel did not open.");
    }

    /// <summary>Sends raw bytes, and gives the next frame or null.</summary>
    public ServiceFrame Exchange(byte[] bytes)
    {
        Link.Send(bytes);
        return new FrameReader(Link).Await(TimeSpan.FromSeconds(1), _ => true);
    }

    public ServiceFrame Exchange(int tag, Request request, byte[] payload) => Exchange(Frames.Wrap(tag, (int)request, payload));

    void IOwner.Prompt(string request)
    {
        Told.Add(request);
        AtPrompt?.Invoke();
    }

    void IOwner.Warn(string doubt) => Told.Add(doubt);

    bool IOwner.Confirm(string danger)
    {
        Told.Add(danger);
        return Agrees;
    }
}
