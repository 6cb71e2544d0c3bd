using System.Globalization;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>The halves of the libraries that are built into a board's runtime.</summary>
internal sealed partial class NativeAssemblies
{
    private readonly Dictionary<string, (string Version, uint Checksum)> _byName = [];

    /// <param name="details">What <c>nanoff --nanodevice --devicedetails</c> printed.</param>
    public NativeAssemblies(string details)
    {
        foreach (GroupCollection row in Row().Matches(details).Select(match => match.Groups))
        {
            uint checksum = uint.Parse(row["checksum"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            _byName[row["name"].Value] = (row["version"].Value, checksum);
        }
    }

    public bool IsEmpty => _byName.Count == 0;

    public bool Has(string name) => _byName.ContainsKey(name);

    /// <summary>How the runtime fails to suit an assembly, or null if it suits.</summary>
    public string? Mismatch(ImageAssembly assembly) =>
        !_byName.TryGetValue(assembly.Name, out (string Version, uint Checksum) native)
            ? assembly.NativeChecksum == 0 ? null : $"it lacks {assembly.Name}"
            : native.Checksum == assembly.NativeChecksum ? null
            : $"its {assembly.Name} v{native.Version} has checksum 0x{native.Checksum:X8}, "
                + $"and the firmware needs 0x{assembly.NativeChecksum:X8}";

    [GeneratedRegex(@"(?<name>\S+) v(?<version>[\d.]+), checksum 0x(?<checksum>[0-9A-Fa-f]{8})")]
    private static partial Regex Row();
}
