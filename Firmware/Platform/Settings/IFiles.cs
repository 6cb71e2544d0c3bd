namespace NanoBackpack.Settings
{
    /// <summary>Files by name. Any call may throw if the flash fails.</summary>
    public interface IFiles
    {
        /// <returns>Null if there is no such file.</returns>
        byte[] Read(string name);

        /// <summary>Gives a file to be read in parts, or null if there is none.</summary>
        IContent Open(string name);

        void Write(string name, IContent content);

        bool Holds(string name, IContent content);
    }
}
