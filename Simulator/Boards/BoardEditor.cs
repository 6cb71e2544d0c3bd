using System.Text;
using NanoBackpack.Boards;

namespace NanoBackpack.Simulator.Boards;

/// <summary>Changes one setting of a board file. Every line keeps its number, so that errors still point home.</summary>
public static class BoardEditor
{
    /// <summary>Whether the file gives a key, and does not leave it to its default.</summary>
    public static bool Has(byte[] file, string section, string key) => With(file, section, key, null) != file;

    /// <summary>The file with a key replaced, added at the end or, where the value is null, removed.</summary>
    /// <exception cref="BoardFileException">The file is too long.</exception>
    public static byte[] With(byte[] file, string section, string key, string? value)
    {
        IniReader ini = new(file);
        byte[] setting = value is null ? [] : Encoding.UTF8.GetBytes($"{key} = {value}");
        while (ini.Next())
        {
            if (ini.Section == section && ini.Key == key)
            {
                return [.. ini.Text.AsSpan(..ini.Start), .. setting, .. ini.Text.AsSpan(ini.End..)];
            }
        }

        if (value is null)
        {
            return file;
        }

        string header = ini.Section == section ? "" : $"[{section}]\n";
        string lineEnd = ini.Text is [] or [.., (byte)'\n'] ? "" : "\n";
        return [.. ini.Text, .. Encoding.UTF8.GetBytes(lineEnd + header), .. setting, (byte)'\n'];
    }
}
