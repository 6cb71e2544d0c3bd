using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Service;

/// <summary>One SECTION.KEY=VALUE of the command line. A null value removes the key.</summary>
public sealed partial record KeyEdit(string Section, string Key, string? Value)
{
    /// <exception cref="ToolException">The word is not of that form.</exception>
    public static KeyEdit Parse(string word)
    {
        Match match = Form().Match(word);
        if (!match.Success)
        {
            throw new ToolException($"'{word}' is not of the form SECTION.KEY=VALUE, like host.protocol=serlcd");
        }

        // These would start a comment or a new line of the file. A hash at the start is a colour's.
        string value = match.Groups["value"].Value.Trim(' ');
        return value.Any(char.IsControl) || value.Contains(';') || value.LastIndexOf('#') > 0
            ? throw new ToolException($"'{word}': a value cannot hold a line break, ';' or '#'")
            : new KeyEdit(
                match.Groups["section"].Value.ToLowerInvariant(), match.Groups["key"].Value.ToLowerInvariant(), value == "" ? null : value);
    }

    [GeneratedRegex(@"\A *(?<section>[A-Za-z0-9_]+)\.(?<key>[A-Za-z0-9_]+) *=(?<value>.*)\z", RegexOptions.Singleline)]
    private static partial Regex Form();
}
