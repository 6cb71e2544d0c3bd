using System.Reflection;
using System.Text;

namespace NanoBackpack.Simulator.Boards;

/// <summary>The files of boards/, which are built into the tool.</summary>
public static class ShippedBoards
{
    private const string Folder = "boards/";

    private static readonly Assembly Tool = typeof(ShippedBoards).Assembly;

    public static IReadOnlyList<string> Names { get; } =
    [
        .. Tool.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(Folder, StringComparison.Ordinal))
            .Select(resource => resource[Folder.Length..])
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>The file, or null if no board has that name.</summary>
    public static byte[]? Read(string name)
    {
        using Stream? resource = Tool.GetManifestResourceStream(Folder + name);
        if (resource is null)
        {
            return null;
        }

        byte[] file = new byte[resource.Length];
        resource.ReadExactly(file);
        return file;
    }

    /// <summary>The comment on the file's first line.</summary>
    public static string Describe(string name) =>
        DescriptionIn(Read(name) ?? throw new ArgumentException($"There is no board named {name}.", nameof(name)));

    /// <summary>The comment on the first line of any board file. It is empty if that line is not a comment.</summary>
    public static string DescriptionIn(byte[] file) =>
        Encoding.UTF8.GetString(file).Split('\n')[0] is ['#', .. string comment] ? comment.TrimStart('#').Trim() : "";
}
