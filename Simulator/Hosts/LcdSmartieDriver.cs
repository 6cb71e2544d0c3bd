namespace NanoBackpack.Simulator.Hosts;

/// <summary>A display plugin of LCD Smartie.</summary>
/// <param name="Name">Its file.</param>
/// <param name="SetUp">Works out the plugin's settings for a board.</param>
internal sealed record LcdSmartieDriver(string Name, Func<TargetBoard, LcdSmartieSettings> SetUp) : HostDriver(Name);

/// <param name="Reach">The largest screen that the plugin can address on this board.</param>
/// <param name="Contrast">From 0 to 255.</param>
/// <param name="MoreParameters">What follows the port and the baud rate in its start-up parameters.</param>
internal sealed record LcdSmartieSettings(ScreenArea Reach, int Contrast, string MoreParameters = "");
