using NanoBackpack.Simulator.Esp32;
using NanoBackpack.Text;

namespace NanoBackpack.Simulator.Tests.Panels;

/// <summary>How long one slice of a text panel's work may keep input and replies waiting.</summary>
internal static class SliceLimits
{
    /// <summary>5 ms at --cpu 25.</summary>
    public const long UsualInstructions = 200_000;

    /// <summary>For a glyph sent to both controllers of a 40x4 on pins, or the settings of a silent colour panel.</summary>
    public const long RareInstructions = 250_000;

    /// <summary>In microseconds.</summary>
    public const long UsualStall = 4_000;

    /// <summary>Half a row of 20 takes up to 48 bytes at 100 kHz. Shorter runs would cost a seventh of the frames.</summary>
    public const long ExpanderStall = 4_400;

    public static bool Poll(Esp32Machine machine, ITextPanel panel, long now, long mostInstructions, long longestStall = UsualStall)
    {
        Cpu cpu = machine.Cpu;
        cpu.Charge();
        (long start, long interpreted, long instructions) = (machine.Clock.Now, cpu.Time, cpu.Instructions);
        bool hasWorked = panel.Poll(now);
        cpu.Charge();

        long stall = machine.Clock.Now - start - (cpu.Time - interpreted);
        Assert.IsTrue(machine.I2c.IsStuck || stall <= longestStall, $"A slice stalled for {stall} µs.");

        // A free interpreter spins through each wait, so its count means nothing.
        instructions = cpu.Instructions - instructions;
        Assert.IsTrue(cpu.Nanoseconds == 0 || instructions <= mostInstructions, $"A slice took {instructions} instructions.");
        return hasWorked;
    }
}
