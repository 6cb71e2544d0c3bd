using System.Text.RegularExpressions;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>
/// Writes a board in one stay in its ROM loader, so that BOOT is held once at most: a first call looks at the chip and
/// leaves it there, and a second writes. Without esptool the calls are only printed.
/// </summary>
internal sealed partial class EsptoolFlasher(FlashLink link, RuntimeFiles runtime, Esptool? esptool)
{
    private const string LoaderAdvice =
        "check that you may open the port and that no other program has, and hold BOOT while esptool connects";

    private const int RomBaud = 115_200;

    /// <summary>Whether the user chose the runtime. The usual one needs a 40 MHz crystal.</summary>
    public bool IsRuntimeChosen { get; init; }

    /// <param name="firmware">The assemblies, with the board's text in them.</param>
    /// <param name="megabytes">The layout to write, or null to keep the board's.</param>
    public void WriteEverything(byte[] firmware, int? megabytes)
    {
        // Whatever is wrong with the files is found before the board is stopped.
        FlashImage.Build(runtime, megabytes ?? RuntimeFiles.UsualMegabytes, firmware);

        string dump = link.Stage("partitions.bin", []);
        Demand(Look("read the partition table", "read-flash", Hex(PartitionTable.Address), Hex(PartitionTable.MaxLength), dump));
        int layout = ChooseLayout(PartitionTable.Read(File.ReadAllBytes(dump)), megabytes);
        Write("write the runtime, the firmware and the board's text", 0, FlashImage.Build(runtime, layout, firmware));
    }

    /// <summary>Writes the firmware's partition alone. If the board has another runtime, restarts it and returns false.</summary>
    public bool TryWriteFirmware(byte[] firmware)
    {
        PartitionTable table = runtime.Table(RuntimeFiles.UsualMegabytes);
        byte[] flash = FlashImage.Build(runtime, RuntimeFiles.UsualMegabytes, firmware);
        (int Status, string Output) answer =
            Look("compare the board's runtime", "verify-flash", Hex(table.Runtime.Address), link.Stage("nanoCLR.bin", runtime.Clr.Bytes));
        if (answer.Output.Contains("digest mismatch", StringComparison.Ordinal))
        {
            Restart();
            return false;
        }

        Demand(answer);
        Write("write the firmware and the board's text", table.Deployment.Address, flash[table.Deployment.Address..]);
        return true;
    }

    private static string Hex(int number) => $"0x{number:X}";

    [GeneratedRegex(@"This chip is (ESP[\w-]+)")]
    private static partial Regex OtherChip();

    [GeneratedRegex(@"Crystal (is|frequency:)\s+26")]
    private static partial Regex SlowCrystal();

    private int ChooseLayout(PartitionTable? onBoard, int? asked)
    {
        if (onBoard == null)
        {
            return asked ?? RuntimeFiles.UsualMegabytes;
        }

        int? present = runtime.Tables.Where(table => table.Value.Files == onBoard.Files).Select(table => (int?)table.Key).FirstOrDefault();
        if (asked != null && asked != present)
        {
            Messages.Warning($"the layout for {asked} MB is not the board's, so its saved settings are lost");
        }

        return asked ?? present ?? throw Refusal(
            $"the board keeps its files at {Hex(onBoard.Files.Address)}, where no layout of this runtime has them. "
            + $"To flash it and lose its saved settings, add --flash-size {RuntimeFiles.UsualMegabytes}MB");
    }

    // With no stub and no change of speed, the chip is left just as BOOT left it.
    private (int Status, string Output) Look(string task, params string[] command)
    {
        string[] arguments = Announce(task, ["--no-stub", "--after", "no-reset", .. command]);
        return esptool?.Ask(arguments) ?? (0, "");
    }

    private void Demand((int Status, string Output) answer)
    {
        if (OtherChip().Match(answer.Output) is { Success: true } other)
        {
            string expected = ChipRuntime.NameOf(link.Chip);
            throw new ToolException($"the board file is for an {expected}, but the chip on {link.Port} is an {other.Groups[1]}");
        }

        if (answer.Status != 0)
        {
            throw new ToolException($"esptool could not reach the chip, and nothing was written; {LoaderAdvice}");
        }

        if (!IsRuntimeChosen && SlowCrystal().IsMatch(answer.Output))
        {
            throw Refusal("the board has a 26 MHz crystal; download the runtime ESP32_PSRAM_XTAL26_REV0, and name it with --runtime");
        }
    }

    private void Write(string task, int address, byte[] content)
    {
        string[] command = ["write-flash", Hex(address), link.Stage("nanobackpack.bin", content)];
        string[] arguments = Announce(task, ["--baud", $"{link.Baud}", "--before", "no-reset", .. command]);
        if (esptool == null || esptool.Show(arguments))
        {
            return;
        }

        // Some adapters reset the chip when the port closes, or fail at speed, and Debian's esptool may lack the stub.
        // Without the stub it compresses only when asked.
        string[] slowWay = ["--baud", $"{RomBaud}", "--no-stub", .. command, "--compress"];
        if (!esptool.Show(Announce("try again, the slow way; hold BOOT if you did before", slowWay)))
        {
            throw new ToolException(
                $"esptool could not {task}; {LoaderAdvice}. The board keeps its settings, but may not start until flash succeeds");
        }
    }

    private ToolException Refusal(string reason)
    {
        Restart();
        return new ToolException($"{reason}. Nothing was written");
    }

    private void Restart() => esptool?.Show(Announce("restart the board", ["--no-stub", "--before", "no-reset", "read-mac"]));

    private string[] Announce(string task, string[] rest)
    {
        string[] arguments = ["--chip", Esptool.ChipArgument(link.Chip), "--port", link.Port, .. rest];
        Console.WriteLine($"== {(esptool == null ? "Would" : "Going to")} {task}");
        Console.WriteLine(Esptool.CommandLine(arguments));
        return arguments;
    }
}
