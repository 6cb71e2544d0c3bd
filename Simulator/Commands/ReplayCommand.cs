using System.CommandLine;
using System.Text.Json.Nodes;
using NanoBackpack.Simulator.Chips;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tracing;
using NanoBackpack.Simulator.Views;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>nanobackpack replay</c>.</summary>
internal sealed class ReplayCommand : Command
{
    private const int MaxMegabytes = 64;
    private const int MaxBytes = MaxMegabytes * 1024 * 1024;

    private readonly BoardOptions _board;
    private readonly Argument<string> _file = new("FILE") { Description = "Raw bytes; - is standard input" };
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };
    private readonly Option<string> _png = new("--png") { Description = "Save a picture of the glass", HelpName = "PATH" };
    private readonly Option<bool> _trace = new("--trace") { Description = "List the commands received" };

    public ReplayCommand()
        : base("replay", "Send a file's bytes to a virtual board and print the screen")
    {
        Add(_file);
        _board = new BoardOptions(this, isVirtual: true);
        Add(_json);
        Add(_png);
        Add(_trace);
        SetAction(Run);
    }

    private static void PrintJson(VirtualBoard board, byte[] reply, CommandTrace? trace)
    {
        JsonObject state = BoardState.Of(board);
        state["reply"] = Convert.ToHexStringLower(reply);
        if (trace != null)
        {
            state["trace"] = Json.Array(trace.Read().Select(entry => entry.ToJson()));
        }

        Console.WriteLine(Json.Write(state));
    }

    private static void PrintText(VirtualBoard board, byte[] reply, CommandTrace? trace)
    {
        foreach (TraceEntry entry in trace?.Read() ?? [])
        {
            Console.WriteLine(entry);
        }

        Console.WriteLine(board.Panel is ColourPanel colour
            ? $"Frame SHA-256: {colour.FrameSha256}"
            : TextView.Frame(((CharacterPanel)board.Panel).Text));
        if (reply.Length > 0)
        {
            Console.WriteLine($"Reply: {Convert.ToHexStringLower(reply)}");
        }

        if (board.LostBytes > 0)
        {
            Messages.Warning($"the UART dropped {board.LostBytes} bytes");
        }

        foreach (string violation in board.Violations)
        {
            Messages.Warning($"violation: {violation}");
        }
    }

    private void Run(ParseResult parsed)
    {
        ChosenBoard chosen = _board.Choose(parsed);
        byte[] bytes = UserFiles.Read(parsed.GetRequiredValue(_file), MaxBytes + 1);
        if (bytes.Length > MaxBytes)
        {
            throw new ToolException($"the input is over {MaxMegabytes} MB; replay it in parts");
        }

        VirtualBoard board = _board.Build(chosen, parsed);
        CommandTrace? trace = parsed.GetValue(_trace) ? new CommandTrace(board) : null;
        board.PowerUp();
        board.Send(bytes);
        board.Settle();
        if (parsed.GetValue(_png) is { } picture)
        {
            UserFiles.Write(picture, board.Panel.Render().ToPng(), FileMode.Create);
        }

        if (parsed.GetValue(_json))
        {
            PrintJson(board, board.TakeReply(), trace);
        }
        else
        {
            PrintText(board, board.TakeReply(), trace);
        }
    }
}
