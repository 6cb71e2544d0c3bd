using System.Text;
using NanoBackpack.Boards;
using NanoBackpack.Settings;

namespace NanoBackpack.Simulator.Service;

/// <summary>A board's saved settings, section by section.</summary>
public sealed class SettingsImage(OrderedDictionary<string, byte[]> sections)
{
    // Each common setting is a value, and then what the board file said when that was saved.
    private const int CommonSize = 2 * sizeof(int);

    public OrderedDictionary<string, byte[]> Sections => sections;

    /// <exception cref="ToolException">The tool does not know the format.</exception>
    public static SettingsImage Parse(byte[] file)
    {
        if (!SettingsFormat.IsWhole(file))
        {
            throw new ToolException("the board's settings are of a newer format; use the tool that came with its firmware");
        }

        Eeprom eeprom = new();
        SettingsFormat.Read(file, eeprom);
        return new SettingsImage(new(eeprom.Sections.Cast<SettingsSection>()
            .Select(section => KeyValuePair.Create(Encoding.Latin1.GetString(section.Name), section.Bytes))));
    }

    public byte[] ToFile()
    {
        Eeprom eeprom = new();
        foreach ((string name, byte[] bytes) in sections)
        {
            eeprom.Open(name, bytes.Length).Preset(0, bytes);
        }

        return SettingsFormat.Write(eeprom, sequence: 0, recentSaves: 0);
    }

    /// <summary>The rate at which a board starts with these settings.</summary>
    public int BaudOn(Board board)
    {
        Eeprom eeprom = new() { KeysInBoardFile = board.CommonKeys };
        SettingsFormat.Read(ToFile(), eeprom);
        int baud = eeprom.ReconcileWithBoardFile(CommonSettings.Baud, board.Host.Baud);
        return board.Host.Allows(baud) ? baud : board.Host.Baud;
    }

    /// <summary>Drops the value that a host has saved in place of a key of the board file.</summary>
    /// <returns>False if there is none.</returns>
    public bool Forget(string key)
    {
        int index = Array.IndexOf(CommonSettings.Keys.Split(' '), key);
        if (index < 0)
        {
            return false;
        }

        Span<byte> value = sections[CommonSettings.Name].AsSpan(index * CommonSize, sizeof(int));
        Span<byte> basis = sections[CommonSettings.Name].AsSpan((index * CommonSize) + sizeof(int), sizeof(int));
        bool differs = !value.SequenceEqual(basis);
        basis.CopyTo(value);
        return differs;
    }
}
