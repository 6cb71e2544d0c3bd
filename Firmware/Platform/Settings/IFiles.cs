namespace NanoBackpack.Settings
{
    /// <summary>Files by name. Any call may throw if the flash fails.</summary>
    public interface IFiles
    {
        /// <returns>Null if there is no such file.</returns>
        byte[] Read(string name);

        /// <summary>Opens a file to be read in parts, or gives null if there is none. The caller closes it.</summary>
        IContent Open(string name);

        void Write(string name, IContent content);

        bool Holds(string name, IContent content);
    }
}
