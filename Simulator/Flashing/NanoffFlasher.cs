using NanoBackpack.Boards;
using NanoBackpack.Simulator.Imaging;

namespace NanoBackpack.Simulator.Flashing;

/// <summary>
/// Takes a board through nanoff's steps. None of them touches the saved settings. The debugger is spoken to while
/// the board has no firmware, which could otherwise hold the USB socket. Without nanoff the steps are only printed.
/// </summary>
internal sealed class NanoffFlasher(NanoffPlan plan, FirmwareImage image, byte[] boardFile, Nanoff? nanoff)
{
    /// <summary>In place of a runtime's version.</summary>
    public const string Latest = "latest";

    // A runtime that has just been written needs a while to start, and formats its file system first.
    private const int DebuggerAttempts = 3;

    private readonly Board _board = BoardFile.Parse(boardFile);

    /// <param name="version">The runtime's, or null for the one that is known to suit.</param>
    public void WriteEverything(string? version)
    {
        NanoffStep step = plan.Runtime(version == Latest ? null : version ?? plan.Usual.Version);
        NanoffResult result = Try(step);
        if (result.FoundNoRelease && version == null)
        {
            Messages.Warning($"runtime {plan.Usual.Version} is not on offer, so the latest is tried");
            step = plan.Runtime(null);
            result = Try(step);
        }

        Demand(result.FoundNoRelease ? step with { Advice = "find a --target and a --runtime with: nanoff --listtargets" } : step, result);
        ReplaceFirmware();
    }

    /// <summary>Returns whether the board has restarted with the new file.</summary>
    public bool WriteBoardFile()
    {
        bool canRestoreFirmware = (image.Problem ?? image.Doubt) == null;
        if (_board.Host.IsUsb && canRestoreFirmware)
        {
            // Not even tried first: firmware that holds the socket would take nanoff's greetings for a host's commands.
            Console.WriteLine("The firmware may hold the USB socket, so it is taken off and written again.");
            ReplaceFirmware();
            return true;
        }

        NanoffStep step = plan.Wiring(boardFile);
        NanoffResult result = Try(step, isFinal: tried => canRestoreFirmware && tried.FoundNoDebugger);
        if (!result.FoundNoDebugger)
        {
            Demand(step, result);
            return false;
        }

        if (!canRestoreFirmware)
        {
            string advice = $"{step.Advice}. Firmware that holds the USB socket must be written again, but {image.Problem ?? image.Doubt}";
            Demand(step with { Advice = advice }, result);
        }

        Console.WriteLine("The debugger does not answer. The firmware may hold the USB socket, so it is taken off and written again.");
        ReplaceFirmware();
        return true;
    }

    private static void Demand(NanoffStep step, NanoffResult result)
    {
        if (!result.HasSucceeded)
        {
            string code = result.Status != 0 ? $" (status {result.Status})" : "";
            throw new ToolException($"nanoff could not {step.Task}{code}; {step.Advice}");
        }
    }

    private void ReplaceFirmware()
    {
        Perform(plan.Clear());
        try
        {
            CompareNativeAssemblies();

            // The board file goes first, or the firmware would start on the default wiring's pins.
            Perform(plan.Wiring(boardFile, forgetsImageText: true));
            Perform(plan.Firmware(image.FullPath));
        }
        catch (ToolException error)
        {
            throw new ToolException(
                $"{error.Message}. The board keeps its settings, but has no firmware until flash succeeds without --board-only");
        }
    }

    private void CompareNativeAssemblies()
    {
        NativeAssemblies runtime = NativeAssemblies.Listed(Try(plan.Details()).Output);
        if (nanoff == null || image.Assemblies.Count == 0)
        {
            return;
        }

        if (runtime.IsEmpty)
        {
            Messages.Warning("the board did not list its native assemblies, so they were not compared with the firmware's");
            return;
        }

        runtime.Check(image, _board, "the board's runtime");
        Console.WriteLine("The runtime's native assemblies suit the firmware.");
    }

    private void Perform(NanoffStep step) => Demand(step, Try(step));

    /// <param name="step">The call.</param>
    /// <param name="isFinal">Picks the failures that are not worth another attempt.</param>
    private NanoffResult Try(NanoffStep step, Func<NanoffResult, bool>? isFinal = null)
    {
        Console.WriteLine($"== {(nanoff == null ? "Would" : "Going to")} {step.Task}");
        Console.WriteLine(Nanoff.CommandLine(step));
        for (int attempt = 1; ; attempt++)
        {
            NanoffResult result = nanoff?.Run(step) ?? new NanoffResult(0, "");
            if (result.HasSucceeded || !step.UsesDebugger || attempt == DebuggerAttempts || isFinal?.Invoke(result) == true)
            {
                return result;
            }

            Console.WriteLine($"Trying again ({attempt + 1} of {DebuggerAttempts})");
        }
    }
}
