namespace NanoBackpack.Simulator.Ports;

/// <summary>A symbolic link that gives a pseudo-terminal a fixed name for as long as it is open.</summary>
internal sealed class PortLink : IDisposable
{
    private readonly string _target;

    public PortLink(string path, string target)
    {
        FullPath = Path.GetFullPath(path);
        _target = target;
        if (Target is { } other ? !IsLeftOver(other) : Path.Exists(FullPath))
        {
            string what = Target == null ? "exists and is not a symbolic link" : $"is a link to {Target}";
            throw new ToolException($"{path} {what}; choose another path for --link");
        }

        try
        {
            File.Delete(FullPath);
            File.CreateSymbolicLink(FullPath, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw UserFiles.Failure("make the link", path, error);
        }
    }

    public string FullPath { get; }

    private string? Target => new FileInfo(FullPath).LinkTarget;

    public void Dispose()
    {
        // A board started since may have taken the name.
        if (Target == _target)
        {
            File.Delete(FullPath);
        }
    }

    // A board that was killed leaves a link to nothing, or to a terminal whose number has been given out again.
    private bool IsLeftOver(string other) =>
        WithoutNumber(other) == WithoutNumber(_target) || !Path.Exists(Path.GetFullPath(other, Path.GetDirectoryName(FullPath)!));

    private static string WithoutNumber(string terminal) => terminal.TrimEnd("0123456789".ToCharArray());
}
