using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tests.Protocols;
using NanoBackpack.Simulator.Tracing;

namespace NanoBackpack.Simulator.Tests;

/// <summary>Random host input.</summary>
internal static class Noise
{
    private static readonly byte[] Edges = [0, 0, 0, 1, 1, 1, 2, 2, 3, 4, 5, 7, 8, 10, 12, 13, 16, 20, 40, 127, 160, 245, 255];

    public static byte[] Uniform(Random random, int length)
    {
        byte[] bytes = new byte[length];
        random.NextBytes(bytes);
        return bytes;
    }

    /// <summary>
    /// Commands from the board's own table, with arguments that are often in range and often at its edge, between
    /// runs of text.
    /// </summary>
    public static byte[] Structured(Random random, Bench bench, int length, Func<DeclaredCommand, bool> isWanted = null) =>
        Structured(random, bench.Board.Backpack.Device.Tables, length, isWanted);

    public static byte[] Structured(Random random, CommandTable[] tables, int length, Func<DeclaredCommand, bool> isWanted = null)
    {
        string protocol = tables[random.Next(tables.Length)].Name;
        CommandTable[] own = [.. tables.Where(table => table.Name == protocol)];
        (CommandTable Table, DeclaredCommand Command)[] commands =
        [
            .. from table in own
               from command in table.Commands().Where(isWanted ?? (_ => true))
               select (table, command),
        ];

        List<byte> bytes = [];
        while (bytes.Count < length)
        {
            (CommandTable table, DeclaredCommand command) = commands[random.Next(commands.Length)];
            bytes.AddRange(Command(random, table, command));
            int text = own[0].Text is null ? 0 : random.Next(10) switch { 0 => 130, < 5 => 12, _ => 0 };
            bytes.AddRange(Enumerable.Range(0, random.Next(text + 1)).Select(_ => Character(random)).Where(code => IsText(own, code)));
        }

        return [.. bytes];
    }

    /// <summary>One whole command, with arguments like those of <see cref="Structured(Random, Bench, int, Func{DeclaredCommand, bool})"/>.</summary>
    public static byte[] Command(Random random, CommandTable table, DeclaredCommand command) =>
        Packets.AreUsedBy(table.Name) ? Packet(random, command) : Framed(random, table, command);

    /// <summary>False for commands after which the bytes already on their way are lost or mean something else.</summary>
    public static bool KeepsTheLinkUp(DeclaredCommand command) =>
        command.Name is not ("baud" or "any-baud" or "reset" or "firmware-update" or "command-character" or "control")
        && !command.Name.Contains("-wait-");

    /// <summary>False also for commands after which the screen goes on changing by itself.</summary>
    public static bool IsRepeatable(DeclaredCommand command) => KeepsTheLinkUp(command) && command.Name is not ("marquee" or "show-version");

    private static byte[] Framed(Random random, CommandTable table, DeclaredCommand command)
    {
        int last = command.LastCode;
        byte code = (byte)(last == command.Code ? last : random.Next(command.Code, last + 1));
        byte[] arguments = [.. Enumerable.Range(0, command.Length).Select(_ => Argument(random))];
        while (table.LengthOf(command.Row, arguments, 0, arguments.Length) > arguments.Length)
        {
            arguments = [.. arguments, Argument(random)];
        }

        return table.Prefix == CommandTable.NoPrefix ? [code, .. arguments] : [(byte)table.Prefix, code, .. arguments];
    }

    // Mostly of the shortest length, which is the right one for most commands.
    private static byte[] Packet(Random random, DeclaredCommand command) => Packets.Of(
        command.Code, Enumerable.Range(0, random.Next(4) > 0 ? command.Length : random.Next(19)).Select(_ => Argument(random)));

    private static bool IsText(CommandTable[] tables, byte code) =>
        tables.All(table => table.Prefix == CommandTable.NoPrefix ? table.RowOf[code] == CommandTable.TextRow : code != table.Prefix);

    // Never a prefix, which would make what follows a command that nobody chose.
    private static byte Argument(Random random) =>
        random.Next(4) > 0 ? Edges[random.Next(Edges.Length)] : (byte)(random.Next(256) | 1);

    private static byte Character(Random random) => (byte)(random.Next(12) > 0 ? random.Next(32, 127) : random.Next(16));
}
