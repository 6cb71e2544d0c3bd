using NanoBackpack.Simulator.Hosts;

namespace NanoBackpack.Simulator.Protocols.MatrixOrbital;

/// <summary>A character module that lcd4linux's MatrixOrbital driver knows.</summary>
/// <param name="Type">The module's reply to the module-type query.</param>
/// <param name="Name">As the configuration spells it.</param>
/// <param name="Screen">lcd4linux takes its size from the model alone.</param>
/// <param name="IsOld">The driver never asks such a module for its type, and clears it with a form feed.</param>
internal sealed record Lcd4linuxModel(int Type, string Name, ScreenArea Screen, bool IsOld = false)
{
    private static readonly Lcd4linuxModel[] All =
    [
        new(0x34, "LK162-12", new(16, 2)),
        new(0x08, "LK202-25", new(20, 2)),
        new(0x09, "LK204-25", new(20, 4)),
        new(0x33, "LK402-12", new(40, 2)),
        new(0x0A, "LK404-55", new(40, 4)),
        new(0x31, "LK404-AT", new(40, 4)),
        new(0x35, "LK204-25PC", new(20, 4)),
        new(0x36, "LK202-24-USB", new(20, 2)),
        new(0x38, "LK204-24-USB", new(20, 4)),
        new(0x39, "VK204-24-USB", new(20, 4)),
        new(0x01, "LCD0821", new(8, 2), IsOld: true),
        new(0x03, "LCD2021", new(20, 2), IsOld: true),
        new(0x04, "LCD1641", new(16, 4), IsOld: true),
        new(0x05, "LCD2041", new(20, 4), IsOld: true),
        new(0x06, "LCD4021", new(40, 2), IsOld: true),
        new(0x07, "LCD4041", new(40, 4), IsOld: true),
        new(0x0B, "VFD2021", new(20, 2), IsOld: true),
        new(0x0C, "VFD2041", new(20, 4), IsOld: true),
        new(0x0D, "VFD4021", new(40, 2), IsOld: true),
        new(0x0E, "VK202-25", new(20, 2), IsOld: true),
        new(0x0F, "VK204-25", new(20, 4), IsOld: true),
        new(0x32, "VFD1621", new(16, 2), IsOld: true),
    ];

    // The driver takes these types for graphic modules, or for another maker's.
    private static readonly int[] OtherKnownTypes = [0x10, 0x13, 0x15, 0x22, 0x40, 0x41, 0x42];

    /// <summary>Chooses the model to configure. lcd4linux exits if it asks the board, and hears of another model that it knows.</summary>
    public static Lcd4linuxModel For(TargetBoard board, bool clearsOnFormFeed)
    {
        int type = board.Ask([254, 55]).FirstOrDefault();
        Lcd4linuxModel? reported = All.FirstOrDefault(model => model.Type == type);
        bool isKnown = reported != null || OtherKnownTypes.Contains(type);

        // Of those that work, it is the smallest that shows the most of the screen.
        return All.Where(model => model.IsOld ? clearsOnFormFeed : !isKnown || model == reported)
            .OrderByDescending(model => Cells(model.Screen.ClippedTo(board.Screen)))
            .ThenByDescending(model => model == reported)
            .ThenBy(model => Cells(model.Screen))
            .FirstOrDefault()
            ?? throw new ToolException($"lcd4linux cannot drive {board.Wiring.Host.Protocol} with this module_type; remove that key");
    }

    private static int Cells(ScreenArea area) => area.Columns * area.Rows;
}
