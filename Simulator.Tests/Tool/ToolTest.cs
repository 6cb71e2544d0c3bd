using System.Diagnostics;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>Runs the real <c>nanobackpack</c>, in an empty folder that is also all of its PATH.</summary>
public abstract class ToolTest
{
    private static readonly string Dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? Shell.FindProgram("dotnet");
    private static readonly string Tool = typeof(ToolException).Assembly.Location;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("nanobackpack test ");
    private readonly List<IDisposable> _started = [];

    /// <summary>A cap on the managed heap of the tool, in bytes. The default, 0, is none.</summary>
    private protected int HeapLimit { get; set; }

    [TestCleanup]
    public void CleanUp()
    {
        _started.ForEach(child => child.Dispose());
        _folder.Delete(recursive: true);
    }

    /// <summary>Runs the tool to a clean end, and returns its output.</summary>
    internal static string Run(params string[] arguments) => ChildProcess.Run(Dotnet, [Tool, .. arguments]);

    /// <summary>Waits for <c>run</c> to be ready, and returns the value of one of its opening lines.</summary>
    private protected static string Announced(ChildProcess tool, string label)
    {
        Eventually.True(() => tool.Output.Contains("Ctrl+C"), () => tool.Errors);
        return Regex.Match(tool.Output, $"^{label}: +(.*)$", RegexOptions.Multiline).Groups[1].Value;
    }

    private protected static async Task<string> Get(ChildProcess tool, string route)
    {
        using HttpClient client = new(new HttpClientHandler { UseProxy = false });
        return await client.GetStringAsync(new Uri(Announced(tool, "Front panel") + route));
    }

    /// <summary>Has something disposed of when the test ends, while the folder is still there.</summary>
    private protected T Own<T>(T thing)
        where T : IDisposable
    {
        _started.Insert(0, thing);
        return thing;
    }

    private protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>Puts a <c>nanobackpack</c> command in the folder, as installing the tool would, and returns the folder.</summary>
    private protected string FolderWithTool()
    {
        File.WriteAllText(PathOf("nanobackpack"), $"#!/bin/sh\nexec {Shell.Quote(Dotnet)} {Shell.Quote(Tool)} \"$@\"\n");
        ChildProcess.Run("chmod", "+x", PathOf("nanobackpack"));
        return _folder.FullName;
    }

    /// <param name="commandLine">The arguments, parted by spaces.</param>
    /// <param name="input">Standard input, as for <see cref="Bench.Bytes"/>.</param>
    private protected ChildProcess Start(string commandLine, params object[] input)
    {
        ChildProcess tool = Launch(Dotnet, [Tool, .. commandLine.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        tool.Type(input);
        tool.EndInput();
        return tool;
    }

    /// <summary>Gives the tool a terminal of 80 by 24, through util-linux's script. All it prints is then output.</summary>
    private protected ChildProcess StartOnTerminal(string commandLine)
    {
        string command = $"{Installed.Program("stty")} cols 80 rows 24; exec {Shell.Quote(Dotnet)} {Shell.Quote(Tool)} {commandLine}";
        return Launch(Installed.Program("script"), ["--quiet", "--return", "--command", command, "/dev/null"]);
    }

    private ChildProcess Launch(string program, string[] arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = _folder.FullName,
            Environment = { ["PATH"] = _folder.FullName, ["SHELL"] = "/bin/sh", ["TERM"] = "xterm" },
        };
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{HeapLimit:X}";
        return Own(new ChildProcess(start));
    }
}
