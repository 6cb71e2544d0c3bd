using System.Reflection;
using System.Text.RegularExpressions;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>The desktop build does not read the .nfproj files, so it would not notice a mistake in one.</summary>
[TestClass]
public partial class ProjectFileTests
{
    // As the projects in nanoframework/Samples reference the published packages. A build finds no other version, and
    // the last number cannot be told from the package's.
    private static readonly Dictionary<string, string> PublishedVersions = new()
    {
        ["mscorlib"] = "1.17.11.0",
        ["nanoFramework.Hardware.Esp32"] = "1.6.40.0",
        ["nanoFramework.Runtime.Events"] = "1.11.37.0",
        ["nanoFramework.Runtime.Native"] = "1.7.11.0",
        ["nanoFramework.System.Text"] = "1.3.42.0",
        ["nanoFramework.TestFramework"] = "3.0.80.0",
        ["nanoFramework.UnitTestLauncher"] = "0.0.0.0",
        ["System.Device.Adc"] = "1.1.24.44037",
        ["System.Device.Gpio"] = "1.1.62.0",
        ["System.Device.I2c"] = "1.1.29.0",
        ["System.Device.I2c.Slave"] = "1.0.23.0",
        ["System.Device.Pwm"] = "1.1.23.36628",
        ["System.Device.Spi"] = "1.3.89.0",
        ["System.IO.FileSystem"] = "1.1.93.0",
        ["System.IO.Ports"] = "1.1.139.0",
        ["System.IO.Streams"] = "1.1.96.0",
    };

    public static IEnumerable<string> Projects => NanoProject.All.Select(project => project.Name);

    [TestMethod]
    [DataRow("Firmware")]
    [DataRow("Firmware.Drivers")]
    [DataRow("Firmware.Tests")]
    public void EverySourceIsInExactlyOneProject(string folder)
    {
        ILookup<string, string> compiled = NanoProject.All.SelectMany(project => project.Sources).ToLookup(source => source);
        IEnumerable<string> odd = Directory.EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(path => !path.Split(Path.DirectorySeparatorChar).Contains("obj") && compiled[path].Count() != 1);

        Assert.AreEqual("", string.Join(' ', odd));
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void EveryReferenceNamesThePublishedAssemblyInARestoredPackage(string name)
    {
        NanoProject project = NanoProject.Named(name);
        foreach ((AssemblyName assembly, string file) in project.Libraries)
        {
            Assert.AreEqual(PublishedVersions[assembly.Name], assembly.Version.ToString(), assembly.Name);
            Assert.Contains(Path.ChangeExtension(file, null), project.Packages.Select(package => Repository.PathOf($"packages/{package}/lib/{assembly.Name}")));
        }
    }

    [TestMethod]
    [DynamicData(nameof(Projects))]
    public void ItReferencesTheLibrariesThatItsSourcesUse(string name)
    {
        NanoProject project = NanoProject.Named(name);

        // The pulse counter is the one type whose library is not named by its namespace.
        IEnumerable<string> used = project.Sources.Select(File.ReadAllText)
            .SelectMany(text => Using().Matches(text).Select(match => match.Groups[1].Value)
                .Append(text.Contains("GpioPulseCounter", StringComparison.Ordinal) ? "nanoFramework.Hardware.Esp32" : ""))
            .Where(PublishedVersions.ContainsKey);

        Assert.AreEqual("", string.Join(' ', used.Except(project.Libraries.Select(library => library.Assembly.Name))));
    }

    [TestMethod]
    public void TheApplicationReferencesAllThatGoesIntoTheImage()
    {
        NanoProject application = NanoProject.Named("Firmware");

        Assert.IsEmpty(application.Projects.SelectMany(layer => layer.Projects).Except(application.Projects));
        Assert.IsEmpty(application.Projects.SelectMany(layer => layer.Packages).Except(application.Packages));
    }

    [GeneratedRegex(@"^using ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Using();
}
