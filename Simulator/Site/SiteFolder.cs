using System.Reflection;
using System.Security.Cryptography;

namespace NanoBackpack.Simulator.Site;

/// <summary>The folder that the install page is built in.</summary>
internal sealed class SiteFolder(string path)
{
    private const string PageResources = "site/";
    private const string Icon = "page/icon.svg";
    private const int NameDigits = 16;

    private readonly string _root = UserFiles.WritableFolder(path);
    private readonly HashSet<string> _added = [];

    public void Write(string name, byte[] content)
    {
        string file = Path.Combine(_root, name);
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        UserFiles.Write(file, content, FileMode.Create);
    }

    /// <summary>Writes the files of Page/, which are built into the tool, and the front panel's icon.</summary>
    public void WritePage()
    {
        Assembly tool = typeof(SiteFolder).Assembly;
        IEnumerable<string> page = tool.GetManifestResourceNames().Where(name => name.StartsWith(PageResources, StringComparison.Ordinal));
        foreach (string resource in page.Append(Icon))
        {
            using BinaryReader reader = new(tool.GetManifestResourceStream(resource)!);
            Write(Path.GetFileName(resource), reader.ReadBytes((int)reader.BaseStream.Length));
        }
    }

    /// <summary>Names a file by its content, so that no cache can mix two releases in one flashing. Returns its address.</summary>
    public string Add(byte[] content, string extension)
    {
        string name = $"files/{Convert.ToHexStringLower(SHA256.HashData(content))[..NameDigits]}.{extension}";
        if (_added.Add(name))
        {
            Write(name, content);
        }

        return name;
    }
}
