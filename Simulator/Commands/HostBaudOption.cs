using System.CommandLine;
using System.Globalization;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>--host-baud RATE</c>: a host that keeps its own rate, whatever the board's is.</summary>
internal sealed class HostBaudOption : Option<int?>
{
    // The range of Linux's named speeds.
    private const int Slowest = 50;
    private const int Fastest = 4_000_000;

    public HostBaudOption()
        : base("--host-baud")
    {
        Description = "The host's rate; by default the board's. At any other, its bytes are garbled";
        HelpName = "RATE";
        CustomParser = result =>
        {
            string text = result.Tokens[0].Value;
            if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int baud) || baud is < Slowest or > Fastest)
            {
                result.AddError($"{Name}: '{text}' is not a rate from {Slowest} to {Fastest}");
            }

            return baud;
        };
    }
}
