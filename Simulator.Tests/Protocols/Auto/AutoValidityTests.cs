using NanoBackpack.Protocols;
using NanoBackpack.Simulator.Tracing;
using NanoBackpack.Tests.Protocols;

namespace NanoBackpack.Simulator.Tests.Protocols.Auto;

[TestClass]
public class AutoValidityTests
{
    private static readonly byte[] Edges = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 38, 39, 40, 41, 159, 160, 167, 168, 254, 255];

    // Each starts from arguments that are valid, and varies one at a time.
    [TestMethod]
    [DataRow("mpth")]
    [DataRow("matrix-orbital")]
    public void ACommandChoosesJustWhenItsDialectAcceptsIt(string protocol)
    {
        CommandTable table = new Bench("cyd", protocol, edits: ["display.size = 40x4"]).Board.Backpack.Device.Tables[0];
        foreach (DeclaredCommand command in table.Commands())
        {
            byte[] valid = command.Name switch
            {
                "lock" or "save-lock" => [245, 160, 0],
                "reset" => Bench.Bytes("MOun"),
                "any-baud" => [12, 0],
                "one-wire" => [2],
                _ => [.. Enumerable.Repeat<byte>(1, command.IsOptional ? 1 : table.LengthOf(command.Row, [], 0, 0))],
            };
            IEnumerable<byte[]> cases =
                from index in Enumerable.Range(0, Math.Min(valid.Length, 3))
                from value in Edges.Where(value => value != table.Prefix)
                select Bench.Bytes(valid[..index], value, valid[(index + 1)..]);
            foreach (byte[] arguments in cases.Append(valid))
            {
                // A 1-Wire transaction needs the zeros. They are glyphs otherwise.
                byte[] stream = Bench.Bytes(table.Prefix, command.Code, arguments, new byte[3]);
                NanoBackpack.Core.Counters counters = Fed(protocol, stream).Counters;
                bool isAccepted = counters.Rejected == 0;
                bool chooses = Fed("auto", stream).ChosenProtocol == protocol;
                Assert.AreEqual(isAccepted, chooses, $"{command.Name} {Convert.ToHexString(arguments)}");
            }
        }
    }

    private static Services Fed(string protocol, byte[] stream)
    {
        TextRig rig = new(protocol, 40, 4);
        rig.Feed(stream, 0, stream.Length);
        return rig.Services;
    }
}
