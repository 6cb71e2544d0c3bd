using System.CommandLine;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Commands;

/// <summary><c>--flash-size SIZE</c>: which of the runtime's partition tables to write.</summary>
internal sealed class FlashSizeOption : Option<string>
{
    private static readonly string Sizes = string.Join(", ", RuntimeFiles.FlashSizes.Select(megabytes => $"{megabytes}MB"));

    public FlashSizeOption(string fallback)
        : base("--flash-size")
    {
        Description = $"The flash to lay out, which decides where the settings lie: {Sizes}; by default {fallback}";
        HelpName = "SIZE";
    }

    /// <summary>In megabytes, or null if it is not given.</summary>
    public int? Read(ParseResult parsed)
    {
        if (parsed.GetValue(this) is not { } size)
        {
            return null;
        }

        return int.TryParse(size.Replace("MB", "", StringComparison.OrdinalIgnoreCase), out int megabytes)
            && RuntimeFiles.FlashSizes.Contains(megabytes)
                ? megabytes
                : throw new ToolException($"{Name}: '{size}' is not one of {Sizes}");
    }
}
