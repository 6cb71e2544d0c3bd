using System.CommandLine;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>--image PATH</c>: the firmware's assemblies.</summary>
internal sealed class FirmwareOption : Option<string>
{
    public FirmwareOption()
        : base("--image")
    {
        Description = $"The firmware; by default {FirmwareImage.FileName} in this folder or in the tool";
        HelpName = "PATH";
    }

    public FirmwareImage Read(ParseResult parsed) => FirmwareImage.Find(parsed.GetValue(this));
}
