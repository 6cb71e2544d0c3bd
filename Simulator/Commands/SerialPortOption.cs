using System.CommandLine;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>--port PORT</c>: one of this computer's serial ports.</summary>
internal sealed class SerialPortOption : Option<string>
{
    public const string Advice = "plug the board in and find its port: /dev/ttyUSB* or /dev/ttyACM* on Linux, /dev/cu.* on macOS, "
        + "in Device Manager on Windows, or with nanoff --listports";

    public SerialPortOption(string description)
        : base("--port")
    {
        Description = $"{description}, such as /dev/ttyUSB0 or COM5";
        HelpName = "PORT";
    }

    public string Read(ParseResult parsed) => parsed.GetValue(this) switch
    {
        null or "" => throw new ToolException($"--port is needed; {Advice}"),
        string name when name.Any(char.IsControl) => throw new ToolException("--port: a port's name has no control characters"),
        string name => name,
    };
}
