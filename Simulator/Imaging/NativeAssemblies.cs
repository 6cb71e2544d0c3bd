using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;
using NanoBackpack.Boards;
using NanoBackpack.Links;

namespace NanoBackpack.Simulator.Imaging;

/// <summary>The halves of the libraries that are built into a runtime.</summary>
internal sealed partial class NativeAssemblies
{
    // Several stock runtimes lack it, and the firmware runs on them so long as it makes no call to it.
    private const string I2cSlave = "System.Device.I2c.Slave";

    private readonly Dictionary<string, (string Version, uint Checksum)> _byName = [];

    public bool IsEmpty => _byName.Count == 0;

    /// <param name="details">What <c>nanoff --nanodevice --devicedetails</c> printed.</param>
    public static NativeAssemblies Listed(string details)
    {
        NativeAssemblies found = new();
        foreach (GroupCollection row in Row().Matches(details).Select(match => match.Groups))
        {
            uint checksum = uint.Parse(row["checksum"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
            found._byName[row["name"].Value] = (row["version"].Value, checksum);
        }

        return found;
    }

    /// <summary>
    /// Those in nanoCLR.bin that the firmware has the other half of. Each has a CLR_RT_NativeAssemblyData there: a pointer
    /// to its name, its checksum, a pointer to its methods, and the four numbers of its version.
    /// </summary>
    public static NativeAssemblies In(EspImage clr, FirmwareImage firmware)
    {
        NativeAssemblies found = new();
        foreach (ImageAssembly assembly in firmware.Assemblies.Where(assembly => assembly.NativeChecksum != 0))
        {
            // Other code may point at the same name, and be followed by chance with what looks like a record.
            foreach ((string Version, uint Checksum) record in RecordsNamed(clr, assembly.Name))
            {
                if (record.Checksum == assembly.NativeChecksum || !found._byName.ContainsKey(assembly.Name))
                {
                    found._byName[assembly.Name] = record;
                }
            }
        }

        return found;
    }

    /// <summary>Stops unless the firmware would run on this runtime with this wiring.</summary>
    /// <param name="firmware">The other halves.</param>
    /// <param name="board">Decides whether the I2C slave is needed.</param>
    /// <param name="runtimeName">What to call the runtime in a message.</param>
    public void Check(FirmwareImage firmware, Board board, string runtimeName)
    {
        bool canDoWithoutSlave = !_byName.ContainsKey(I2cSlave) && I2cSlaveWiring.Of(board) == null;
        IEnumerable<ImageAssembly> used = firmware.Assemblies.Where(assembly => !canDoWithoutSlave || assembly.Name != I2cSlave);
        string[] mismatches = [.. used.Select(Mismatch).OfType<string>()];
        if (mismatches.Length > 0)
        {
            ChipRuntime usual = ChipRuntime.Of(board.Chip);
            throw new ToolException(
                $"the firmware would not run on {runtimeName}: {string.Join("; ", mismatches)}. Choose another with --runtime, "
                + $"or build the firmware with this one's packages. A released {FirmwareImage.FileName} is meant for "
                + $"{usual.Target} {usual.Version}");
        }

        if (canDoWithoutSlave && firmware.Assemblies.Any(assembly => assembly.Name == I2cSlave))
        {
            Messages.Warning($"the runtime lacks {I2cSlave}, so a later board file must not wire the I2C slave");
        }
    }

    private static List<(string Version, uint Checksum)> RecordsNamed(EspImage clr, string name)
    {
        const int RecordWords = 5;
        byte[] text = Encoding.ASCII.GetBytes(name + '\0');
        uint[] addresses = [.. clr.Segments.SelectMany(segment => Offsets(segment.Bytes, text), (segment, at) => segment.Address + (uint)at)];
        List<(string, uint)> records = [];
        foreach ((_, ReadOnlyMemory<byte> bytes) in clr.Segments)
        {
            ReadOnlySpan<uint> words = MemoryMarshal.Cast<byte, uint>(bytes.Span);
            for (; words.IndexOfAny(addresses) is >= 0 and int at && at + RecordWords <= words.Length; words = words[(at + 1)..])
            {
                uint methods = words[at + 2];
                if (clr.Segments.Any(segment => methods - segment.Address < segment.Bytes.Length))
                {
                    ushort[] version = MemoryMarshal.Cast<uint, ushort>(words.Slice(at + 3, 2)).ToArray();
                    records.Add((string.Join('.', version), words[at + 1]));
                }
            }
        }

        return records;
    }

    private static IEnumerable<int> Offsets(ReadOnlyMemory<byte> bytes, byte[] sought)
    {
        for (int from = 0; bytes.Span[from..].IndexOf(sought) is >= 0 and int at; from += at + 1)
        {
            yield return from + at;
        }
    }

    [GeneratedRegex(@"(?<name>\S+) v(?<version>[\d.]+), checksum 0x(?<checksum>[0-9A-Fa-f]{8})")]
    private static partial Regex Row();

    /// <summary>How the runtime fails to suit an assembly, or null if it suits.</summary>
    private string? Mismatch(ImageAssembly assembly) =>
        !_byName.TryGetValue(assembly.Name, out (string Version, uint Checksum) native)
            ? assembly.NativeChecksum == 0 ? null : $"it lacks {assembly.Name}"
            : native.Checksum == assembly.NativeChecksum ? null
            : $"its {assembly.Name} v{native.Version} has checksum 0x{native.Checksum:X8}, "
                + $"and the firmware needs 0x{assembly.NativeChecksum:X8}";
}
