namespace NanoBackpack.Simulator;

/// <summary>Reads and writes the files named on the command line, with errors that name the file and the cause.</summary>
internal static class UserFiles
{
    /// <summary>In place of a path: standard input or output.</summary>
    public const string Standard = "-";

    private const int BlockBytes = 64 * 1024;

    /// <summary>Reads no more than <paramref name="limit"/> bytes, since a device or a pipe may never end.</summary>
    public static byte[] Read(string path, int limit) => Guard("read", path, () =>
    {
        using BinaryReader reader = new(path == Standard ? Console.OpenStandardInput() : File.OpenRead(path));
        using MemoryStream content = new();
        while (reader.ReadBytes(Math.Min(BlockBytes, limit - (int)content.Length)) is [_, ..] block)
        {
            content.Write(block);
        }

        return content.ToArray();
    });

    public static void Write(string path, byte[] content, FileMode mode) => Guard("write", path, () =>
    {
        using FileStream file = new(path, mode, FileAccess.Write);
        file.Write(content);
        return file.Name;
    });

    /// <summary>Whether a path leads to a file that holds something. It reads nothing, since a pipe can be read only once.</summary>
    public static bool HasContent(string path) => File.Exists(path) && FileBehind(path) is { Exists: true, Length: > 0 };

    /// <summary>Refuses to replace a file of another kind. A slip of the shell's completion must not cost a capture or a board file.</summary>
    public static void CheckReplaceable(string path, string extension)
    {
        if (HasContent(path) && !FileBehind(path).Name.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        {
            throw new ToolException($"{path} exists and is not a {extension} file, so it was left alone");
        }
    }

    /// <summary>Proves that a file can be written, and changes nothing. It leaves a pipe unopened, since closing one ends it.</summary>
    public static void CheckWritable(string path) => Guard("write", path, () =>
    {
        using FileStream? file = HasContent(path) ? File.OpenWrite(path)
            : File.Exists(path) ? null
            : File.Create(path, 1, FileOptions.DeleteOnClose);
        return path;
    });

    /// <summary>Makes a folder if need be, and proves that it takes files.</summary>
    public static string WritableFolder(string path)
    {
        if (File.Exists(path))
        {
            throw new ToolException($"{path} is a file, but a folder is needed");
        }

        return Guard("write in", path, () =>
        {
            string folder = Directory.CreateDirectory(path).FullName;
            File.Create(Path.Combine(folder, Path.GetRandomFileName()), 1, FileOptions.DeleteOnClose).Dispose();
            return folder;
        });
    }

    public static ToolException Failure(string verb, string path, Exception error)
    {
        string cause = error switch
        {
            FileNotFoundException or DirectoryNotFoundException => "no such file or folder",
            UnauthorizedAccessException => Directory.Exists(path) && verb != "write in" ? "it is a folder" : "permission denied",
            ArgumentException => "that is not a path",
            _ => error.Message,
        };
        return new ToolException($"cannot {verb} '{path}': {cause}");
    }

    private static FileInfo FileBehind(string path) =>
        (FileInfo?)File.ResolveLinkTarget(Path.GetFullPath(path), returnFinalTarget: true) ?? new FileInfo(path);

    private static T Guard<T>(string verb, string path, Func<T> use)
    {
        try
        {
            return use();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Failure(verb, path, error);
        }
    }
}
