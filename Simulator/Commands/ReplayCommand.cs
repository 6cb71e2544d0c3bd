using System.CommandLine;
using System.Text.Json;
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
    private const int BufferBytes = 64 * 1024;

    private readonly BoardOptions _board;
    private readonly CpuOption _cpu = new();
    private readonly Argument<string> _file = new("FILE") { Description = "Raw bytes; - is standard input" };
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object" };
    private readonly Option<string> _png = new("--png") { Description = "Save a picture of the glass", HelpName = "PATH" };
    private readonly Option<bool> _trace = new("--trace") { Description = "List the commands received" };
    private readonly HostBaudOption _hostBaud = new();

    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Fail after an unknown, rejected or abandoned command, or a lost or garbled byte",
    };

    public ReplayCommand()
        : base("replay", "Send a file's bytes to a virtual board and print the screen")
    {
        Add(_file);
        _board = new BoardOptions(this, isVirtual: true);
        Add(_cpu);
        Add(_json);
        Add(_png);
        Add(_trace);
        Add(_hostBaud);
        Add(_strict);
        SetAction(Run);
    }

    private static void PrintJson(VirtualBoard board, Action<Action<TraceEntry>?> replay, bool isTraced)
    {
        using Stream output = Console.OpenStandardOutput();
        using Utf8JsonWriter json = Json.Writer(output);
        void FlushIfFull()
        {
            if (json.BytesPending > BufferBytes)
            {
                json.Flush();
            }
        }

        if (isTraced)
        {
            json.WriteStartObject();
            json.WriteStartArray("trace");
            replay(entry =>
            {
                entry.ToJson().WriteTo(json);
                FlushIfFull();
            });
            json.WriteEndArray();
        }
        else
        {
            replay(null);
            json.WriteStartObject();
        }

        foreach ((string name, JsonNode? value) in BoardState.Of(board))
        {
            json.WritePropertyName(name);
            JsonSerializer.Serialize(json, value);
        }

        json.WritePropertyName("reply");
        foreach (byte[] part in board.TakeReply().Chunk(BufferBytes))
        {
            json.WriteStringValueSegment(Convert.ToHexStringLower(part), isFinalSegment: false);
            FlushIfFull();
        }

        json.WriteStringValueSegment("", isFinalSegment: true);
        json.WriteEndObject();
        json.Flush();
        Console.WriteLine();
    }

    private static void PrintText(VirtualBoard board, Action<Action<TraceEntry>?> replay, bool isTraced)
    {
        using (StreamWriter lines = new(Console.OpenStandardOutput(), bufferSize: BufferBytes))
        {
            replay(isTraced ? lines.WriteLine : null);
        }

        byte[] reply = board.TakeReply();
        if (BoardState.TextOf(board) is { } rows)
        {
            Console.WriteLine(TextView.Frame(rows));
        }

        if (board.Panel is ColourPanel colour)
        {
            Console.WriteLine($"Frame SHA-256: {colour.FrameSha256} (--png saves the picture)");
        }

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

    private static void CheckPicturePath(string? path)
    {
        if (path == UserFiles.Standard)
        {
            throw new ToolException("--png takes the path of a file");
        }

        if (path != null)
        {
            UserFiles.CheckReplaceable(path, ".png");

            // The trace is printed as it comes, so a later failure would leave half of a JSON object.
            UserFiles.CheckWritable(path);
        }
    }

    private void Run(ParseResult parsed)
    {
        ChosenBoard chosen = _board.Choose(parsed);
        string? picture = parsed.GetValue(_png);
        CheckPicturePath(picture);
        byte[] bytes = UserFiles.Read(parsed.GetRequiredValue(_file), MaxBytes + 1);
        if (bytes.Length > MaxBytes)
        {
            throw new ToolException($"the input is over {MaxMegabytes} MB; replay it in parts");
        }

        VirtualBoard board = _board.Build(chosen, parsed);
        board.Machine.Cpu.Nanoseconds = parsed.GetValue(_cpu);
        board.Machine.Serial.HostBaud = parsed.GetValue(_hostBaud);
        TraceEntry? firstProblem = null;
        void Replay(Action<TraceEntry>? print)
        {
            if (parsed.GetValue(_strict))
            {
                print += entry => firstProblem ??= entry.IsProblem ? entry : null;
            }

            TracePrinter? printer = print == null ? null : new TracePrinter(board, print);
            board.PowerUp();
            board.Send(bytes);
            board.Settle();
            printer?.Finish();
            if (picture != null)
            {
                UserFiles.Write(picture, board.Panel.Render().ToPng(), FileMode.Create);
            }
        }

        if (parsed.GetValue(_json))
        {
            PrintJson(board, Replay, parsed.GetValue(_trace));
        }
        else
        {
            PrintText(board, Replay, parsed.GetValue(_trace));
        }

        if (firstProblem != null)
        {
            throw new ToolException(firstProblem.Summary);
        }
    }
}
