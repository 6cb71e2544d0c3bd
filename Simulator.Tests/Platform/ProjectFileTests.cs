using System.Xml.Linq;

namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>The desktop build finds sources by wildcard, so it would not notice one that a .nfproj leaves out.</summary>
[TestClass]
public class ProjectFileTests
{
    [TestMethod]
    [DataRow("Firmware")]
    [DataRow("Firmware.Drivers")]
    [DataRow("Firmware.Tests")]
    public void AProjectListsExactlyTheSourcesInItsFolder(string name)
    {
        string folder = Repository.PathOf(name);
        IEnumerable<string> present = Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('/', '\\'))
            .Where(path => path.Split('\\')[0] is not ("obj" or "bin"));
        HashSet<string> odd =
        [
            .. XDocument.Load(Path.Combine(folder, name + ".nfproj")).Descendants()
                .Where(element => element.Name.LocalName == "Compile")
                .Select(element => (string)element.Attribute("Include"))
                .Where(path => !path.StartsWith('.')),
        ];

        odd.SymmetricExceptWith(present);
        Assert.AreEqual("", string.Join(' ', odd));
    }
}
