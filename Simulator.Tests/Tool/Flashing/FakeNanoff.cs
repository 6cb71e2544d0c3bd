using System.IO.Compression;
using System.Text.Json.Nodes;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Tests.Tool.Flashing;

/// <summary>nanoff 2.5.162, as its source reads, on a computer with only .NET 10, and with a board of 4 MB on its port.</summary>
internal sealed class FakeNanoff(string folder) : FakeProgram(Path.Combine(folder, "nanoff"))
{
    public const string BoardFilePath = @"I:\board.ini";

    private const int Sector = 4096;
    private const int AssumedAddress = 0x1B0000;
    private const int ConfigAddress = 0x3C0000;

    // The chip erases and writes about this much in the 3 s that nanoff allows for the last compressed block.
    private const int MostBytesPerBlock = 256 * 1024;
    private const int CompressedBlock = 16 * 1024;

    public string Version { get; set; } = "2.5.162";

    public byte[] Flash { get; } = [.. Enumerable.Repeat(byte.MaxValue, 4 * 1024 * 1024)];

    public Dictionary<string, byte[]> Storage { get; } = [];

    /// <summary>The releases on offer, oldest first.</summary>
    public string[] Releases { get; set; } = ["1.16.0.677", "1.17.0.257", "1.18.0.1"];

    /// <summary>The target and version on the board.</summary>
    public string Runtime { get; set; }

    public List<string> NativeAssemblies { get; } =
    [
        "mscorlib v100.5.0.24, checksum 0x1549C856",
        "System.Device.Gpio v100.1.0.6, checksum 0x097E7BC5",
        "System.Device.I2c.Slave v1.0.0.0, checksum 0x4238164B",
        "System.Math v100.0.5.5, checksum 0x9F9E2A7E",
    ];

    public int DeploymentAddress => Runtime.Contains("S3") ? AssumedAddress : 0x1E0000;

    /// <summary>The deployment partition, and the gap up to the files.</summary>
    public Span<byte> Deployment => Flash.AsSpan(DeploymentAddress..ConfigAddress);

    private bool HasFirmware => Deployment.IndexOf("NFMRK"u8) >= 0;

    private bool TakesSocket => Storage.TryGetValue(BoardFilePath, out byte[] file) && BoardFile.Parse(file).Host.IsUsb;

    private bool HasDebugger => Runtime != null && !(TakesSocket && HasFirmware);

    private static int CompressedLength(byte[] content)
    {
        using MemoryStream packed = new();
        using (ZLibStream zlib = new(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            zlib.Write(content);
        }

        return (int)packed.Length;
    }

    protected override (int Status, string Output) Answer(string[] words)
    {
        string Value(string option) => words.SkipWhile(word => word != option).Skip(1).FirstOrDefault();

        if (!MayRollForward || words is ["--version"])
        {
            return MayRollForward ? (0, $"nanoff {Version}+0123abc") : (150, "You must install or update .NET to run this application.");
        }

        if (words.Contains("--nanodevice"))
        {
            return Value("--target") != null ? (9000, "Error E9000")
                : !HasDebugger ? (2001, "Error E2001")
                : words.Contains("--devicedetails") ? (0, $"Assemblies:\n\nNative Assemblies:\n  {string.Join("\n  ", NativeAssemblies)}")
                : (0, "No operation was performed with the options supplied.");
        }

        if (words.Contains("--masserase"))
        {
            Array.Fill(Flash, byte.MaxValue);
            Storage.Clear();
        }

        bool canShowProgress = IsOnTerminal || Value("--verbosity") == "minimal";
        return words.Contains("--update") ? Update(Value("--target"), Value("--fwversion"), canShowProgress)
            : words.Contains("--deploy") ? Deploy(Value("--image"), Value("--address"))
            : HasDebugger && Value("--target") == null ? Copy(Value("--filedeployment"))
            : (2000, "Error connecting to nanoDevice");
    }

    private (int, string) Update(string target, string version, bool canShowProgress)
    {
        if (version != null && !Releases.Contains(version))
        {
            return (9005, "Couldn't find this target in our Cloudsmith repositories!");
        }

        Runtime = canShowProgress ? $"{target} {version ?? Releases[^1]}" : null;
        return canShowProgress ? (0, "Flashing firmware...OK") : (4000, "Error E4000");
    }

    private (int, string) Deploy(string image, string address)
    {
        byte[] content = File.ReadAllBytes(Path.Combine(Folder, image));
        int start = address == null ? AssumedAddress : Convert.ToInt32(address, 16);
        if (content.Length / ((CompressedLength(content) / CompressedBlock) + 1) > MostBytesPerBlock)
        {
            return (4003, "No response for command FlashDeflEnd within 3000ms.");
        }

        Flash.AsSpan(start, (content.Length + Sector - 1) / Sector * Sector).Fill(byte.MaxValue);
        content.CopyTo(Flash, start);
        if (start + content.Length > ConfigAddress)
        {
            Storage.Clear();
        }

        Runtime = Runtime != null && start >= DeploymentAddress ? Runtime : null;
        return (0, "Flashing deployment partition...OK");
    }

    private (int, string) Copy(string list)
    {
        foreach (JsonNode file in JsonNode.Parse(File.ReadAllText(list))["Files"].AsArray())
        {
            Storage[(string)file["DestinationFilePath"]] = File.ReadAllBytes((string)file["SourceFilePath"]);
        }

        return (0, "Deploying file...OK");
    }
}
