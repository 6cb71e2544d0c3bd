using System.Diagnostics;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Runs the real <c>nanobackpack</c>, in an empty folder that is also all of its PATH.</summary>
public abstract class ToolTest
{
    private static readonly string Dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nanobackpack test ");
    private readonly List<ChildProcess> _started = [];

    [TestCleanup]
    public void CleanUp()
    {
        _started.ForEach(child => child.Dispose());
        _folder.Delete(recursive: true);
    }

    private protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <param name="commandLine">The arguments, parted by spaces.</param>
    /// <param name="input">Standard input, as for <see cref="Bench.Bytes"/>.</param>
    private protected ChildProcess Start(string commandLine, params object[] input)
    {
        string[] arguments = commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        ProcessStartInfo start = new(Dotnet, [typeof(ToolException).Assembly.Location, .. arguments])
        {
            WorkingDirectory = _folder.FullName,
            Environment = { ["PATH"] = _folder.FullName },
        };
        _started.Add(new ChildProcess(start, Bench.Bytes(input)));
        return _started[^1];
    }
}
