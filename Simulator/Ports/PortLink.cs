namespace NanoBackpack.Simulator.Ports;

/// <summary>A symbolic link that gives a pseudo-terminal a fixed name for as long as it is open.</summary>
internal sealed class PortLink : IDisposable
{
    private readonly string _target;

    public PortLink(string path, string target)
    {
        FullPath = Path.GetFullPath(path);
        _target = target;
        if (Target != null)
        {
            File.Delete(FullPath);
        }
        else if (Path.Exists(FullPath))
        {
            throw new ToolException($"{path} exists and is not a symbolic link; choose another path for --link");
        }

        try
        {
            File.CreateSymbolicLink(FullPath, target);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"cannot make the link {path}: {error.Message}");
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
}
