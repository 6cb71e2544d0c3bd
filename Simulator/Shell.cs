namespace NanoBackpack.Simulator;

/// <summary>The shell's conventions.</summary>
public static class Shell
{
    /// <summary>The full path of a program on PATH, or null.</summary>
    public static string? FindProgram(string name)
    {
        string file = OperatingSystem.IsWindows() ? name + ".exe" : name;
        return (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.GetFullPath(Path.Combine(folder, file)))
            .FirstOrDefault(File.Exists);
    }

    /// <summary>A POSIX command that prints the bytes.</summary>
    public static string Printf(byte[] bytes)
    {
        static string Spell(byte value) =>
            char.IsAsciiLetter((char)value) ? $"{(char)value}" : @"\" + Convert.ToString(value, 8).PadLeft(3, '0');

        return $"printf '{string.Concat(bytes.Select(Spell))}'";
    }

    /// <summary>Writes an argument so that a person can paste it.</summary>
    public static string Quote(string word)
    {
        string plain = OperatingSystem.IsWindows() ? @"-_./:\" : "-_./:";
        if (word.Length > 0 && word.All(letter => char.IsAsciiLetterOrDigit(letter) || plain.Contains(letter)))
        {
            return word;
        }

        return OperatingSystem.IsWindows() ? $"\"{word}\"" : $"'{word.Replace("'", @"'\''")}'";
    }
}
