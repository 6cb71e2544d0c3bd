namespace NanoBackpack.Simulator;

/// <summary>The downloads that a released tool carries: the runtimes, and ESP Web Tools. A checkout has none.</summary>
internal static class Bundle
{
    /// <summary>The path of a download that lies in the current folder, or else in the tool. Null if it is in neither.</summary>
    public static string? Find(string name) =>
        new[] { name, Path.Combine(AppContext.BaseDirectory, "bundle", name) }.FirstOrDefault(File.Exists);
}
