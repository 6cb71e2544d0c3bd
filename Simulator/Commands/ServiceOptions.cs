using System.CommandLine;
using System.Globalization;
using NanoBackpack.Boards;
using NanoBackpack.Service;
using NanoBackpack.Simulator.Probing;
using NanoBackpack.Simulator.Service;

namespace NanoBackpack.Simulator.Commands;

/// <summary>The options that reach a running board's service channel, shared by the commands that use it.</summary>
internal sealed class ServiceOptions
{
    private readonly SerialPortOption _port = new("The serial port of the board's host link");

    private readonly Option<int?> _baud = new("--baud")
    {
        Description = "The link's present rate; any usual one is found without this",
        HelpName = "RATE",
        CustomParser = result =>
        {
            string word = result.Tokens[0].Value;
            if (!int.TryParse(word, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out int baud)
                || baud is < Knock.CallBaud or > HostWiring.FastestBaud)
            {
                result.AddError($"--baud: '{word}' is not a rate from {Knock.CallBaud} to {HostWiring.FastestBaud}");
            }

            return baud;
        },
    };

    private readonly Option<bool> _yes = new("--yes") { Description = "Do not ask before a change that cuts off the link" };

    public ServiceOptions(Command command, bool writes)
    {
        command.Add(_port);
        command.Add(_baud);
        if (writes)
        {
            command.Add(_yes);
        }
    }

    /// <summary>Opens the port for the length of one job.</summary>
    public T Use<T>(ParseResult parsed, Func<Caretaker, T> job)
    {
        int? baud = parsed.GetValue(_baud);
        using SerialProbeLink link = new(_port.Read(parsed), baud ?? Knocker.Rates[0]);
        return job(new Caretaker(link, baud, new ConsoleOwner(mayAsk: !parsed.GetValue(_yes) && !Console.IsInputRedirected)));
    }

    private sealed class ConsoleOwner(bool mayAsk) : IOwner
    {
        public void Prompt(string request) => Console.WriteLine(request);

        public void Warn(string doubt) => Messages.Warning(doubt);

        public bool Confirm(string danger)
        {
            Messages.Warning(danger);
            if (!mayAsk)
            {
                return true;
            }

            Console.Error.Write("Go on? [y/N] ");
            return Console.ReadLine()?.Trim().ToLowerInvariant() is "y" or "yes";
        }
    }
}
