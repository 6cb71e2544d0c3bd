using NanoBackpack.Settings;

namespace NanoBackpack.Simulator.Tests.Settings;

internal static class SavedSamples
{
    public static byte[] Read(int version, string protocol) =>
        File.ReadAllBytes(Repository.PathOf($"Simulator.Tests/Settings/Samples/v{version}-{protocol}.bin"));

    /// <summary>The same settings as this firmware would save them.</summary>
    public static byte[] SavedAgain(byte[] file)
    {
        Eeprom eeprom = new();
        SettingsFormat.Read(file, eeprom);
        return SettingsFormat.Write(eeprom, SettingsFormat.SequenceOf(file) + 1, 0);
    }
}
