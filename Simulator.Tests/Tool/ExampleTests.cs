namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
[OSCondition(OperatingSystems.Linux | OperatingSystems.OSX)]
public sealed class ExampleTests : ToolTest
{
    // Keeps Python from leaving its cache in the checkout.
    private const string NoCache = "-B";

    [TestMethod]
    [DataRow("run", "")]
    [DataRow("run --tcp 0", "socket://")]
    public void TheHostReadsTheModuleTypeAndDrawsItsScreen(string commandLine, string scheme)
    {
        string python = PythonWithPyserial();
        ChildProcess tool = Start(commandLine);
        string said = ChildProcess.Run(python, NoCache, Repository.PathOf("examples/host.py"), scheme + Announced(tool, "Serial port"));
        Assert.StartsWith("Module type 0x", said);
        Eventually.Contains("│Hello, Python   │\n│██████████ 100% │", () => tool.Output);
        Assert.AreEqual("", tool.Errors);
    }

    [TestMethod]
    public void TheDashboardHasBarsAndGlyphs()
    {
        ChildProcess.Run(
            "sh", "-c", "\"$@\" > \"$0\"", PathOf("screen.bin"),
            Installed.Program("python3"), NoCache, Repository.PathOf("examples/dashboard.py"));

        Bench bench = new("devkitc-hd44780");
        bench.Send(File.ReadAllBytes(PathOf("screen.bin")));
        bench.AssertScreen(
            "|▒ nanoBackpack ▒42°C|",
            "|CPU █████████▋   80%|",
            "|RAM █████▋       47%|",
            "|▒ 18.4 MB   ▒ 2.1 MB|");
    }

    [TestMethod]
    public void TheExampleOfAHostsTestPasses()
    {
        string said = ChildProcess.Run(
            "env", $"PATH={FolderWithTool()}", "no_proxy=*", "PYTHONDONTWRITEBYTECODE=1",
            PythonWithPyserial(), Repository.PathOf("examples/test_host.py"));
        Assert.StartsWith("Module type 0x", said);
    }

    private static string PythonWithPyserial() =>
        new[] { "/usr/bin/python3", Shell.FindProgram("python3") }.Where(File.Exists).FirstOrDefault(HasPyserial)
            ?? Installed.Lacks("Python 3 with pyserial");

    private static bool HasPyserial(string python) =>
        ChildProcess.Run(python, "-c", "import importlib.util as u; print(u.find_spec('serial'))") != "None";
}
