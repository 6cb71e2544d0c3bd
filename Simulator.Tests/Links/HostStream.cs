using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Hardware;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tracing;
using static NanoBackpack.Simulator.Tests.Protocols.Mi0283qt.Wire;

namespace NanoBackpack.Simulator.Tests.Links;

/// <summary>Random commands whose arguments look like commands, and a check that a board has obeyed only those that were sent.</summary>
internal sealed class HostStream
{
    private readonly string _protocol;
    private readonly List<string> _sent;
    private CommandTrace _trace;

    public HostStream(string protocol, Random random, int length)
    {
        _protocol = protocol;
        Bench unbroken = Connect(9600);
        CommandTable[] tables = unbroken.Board.Backpack.Device.Tables;

        // Until it has chosen, `auto` looks for commands inside invalid ones, so its stream is a plain Matrix Orbital's.
        Func<byte[]> next = Lists.PixelProtocols.Contains(protocol) ? () => Drawing(random)
            : Packets.AreUsedBy(protocol) ? () => Noise.Structured(random, tables, 1, Noise.IsRepeatable)
            : protocol == "auto" ? () => Bench.Bytes(254, 153, random.Next(256), 254, 71, 1, random.Next(1, 5), Text(random))
            : () => CommandAndText(random, tables[random.Next(tables.Length)]);
        for (int total = 0; total < length; total += Commands[^1].Length)
        {
            Commands.Add(next());
        }

        foreach (byte[][] part in Commands.Chunk(100))
        {
            unbroken.Send(part);
        }

        _sent = [.. Obeyed()];
    }

    /// <summary>Each is whole, so that a host may pause after it.</summary>
    public List<byte[]> Commands { get; } = [];

    /// <summary>A new board, which <see cref="AssertOnlySentCommandsRan"/> then speaks of.</summary>
    public Bench Connect(int baud, Action<VirtualBoard> beforePowerUp = null) => new(
        Lists.PixelProtocols.Contains(_protocol) ? "cyd" : "devkitc-hd44780-i2c",
        _protocol,
        baud,
        beforePowerUp: board =>
        {
            _trace = new CommandTrace(board);
            board.Machine.Serial.HostBaud = baud;
            beforePowerUp?.Invoke(board);
        });

    /// <summary>The commands and characters that the board took must be among those sent, and in their order.</summary>
    /// <returns>How many it took.</returns>
    public int AssertOnlySentCommandsRan()
    {
        string[] obeyed = [.. Obeyed()];
        int next = 0;
        foreach (string command in obeyed)
        {
            next = _sent.IndexOf(command, next) + 1;
            Assert.IsGreaterThan(0, next, $"The host did not send {command}.");
        }

        return obeyed.Length;
    }

    private static byte[] Drawing(Random random) => random.Next(8) == 0
        ? Bench.Bytes(Image, Words(random.Next(300), random.Next(200), 8, 4), 16, Noise.Uniform(random, 64))
        : Bench.Bytes(Pixel, Words(random.Next(320), random.Next(240), random.Next(0x10000)));

    private static string Text(Random random) => new(random.GetItems<char>("Hello, 0123456789 GX@", random.Next(12)));

    private static byte[] CommandAndText(Random random, CommandTable table)
    {
        DeclaredCommand[] commands = [.. table.Commands().Where(command => command.Declaration.Measure == null && Noise.IsRepeatable(command))];
        int Code() => commands[random.Next(commands.Length)].Code;
        int Argument() => random.Next(4) switch { 0 when table.Prefix >= 0 => table.Prefix, < 2 => Code(), _ => random.Next(256) };

        DeclaredCommand chosen = commands[random.Next(commands.Length)];
        int[] prefix = table.Prefix == CommandTable.NoPrefix ? [] : [table.Prefix];
        return Bench.Bytes(prefix, chosen.Code, Enumerable.Range(0, chosen.Length).Select(_ => Argument()), Text(random));
    }

    private IEnumerable<string> Obeyed() => _trace.Read().SelectMany(entry => entry.Kind switch
    {
        TraceKind.Text or TraceKind.Data => entry.Bytes.Select(value => $"the byte {value:X2}"),
        TraceKind.Command or TraceKind.Rejected or TraceKind.Unknown => [$"{entry.Name} {Convert.ToHexString(entry.Bytes)}"],
        _ => [],
    });
}
