using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>Shows the settings' files as they will be once a <see cref="BoardUpdate"/> has been kept.</summary>
    internal sealed class TrialFiles : IFiles
    {
        private readonly FlashFiles _flash = new FlashFiles();

        // Nothing is saved until the board has started, and by then the staged file is in its place.
        private bool _hasSaved;

        public byte[] Read(string name)
        {
            byte[] staged = _hasSaved ? null : _flash.Read(SettingsStore.FirstFile + BoardUpdate.Staged);
            return staged == null ? _flash.Read(name) : name == SettingsStore.FirstFile ? staged : null;
        }

        public IContent Open(string name) => _flash.Open(name);

        public void Write(string name, IContent content)
        {
            _hasSaved = true;
            _flash.Write(name, content);
        }

        public bool Holds(string name, IContent content) => _flash.Holds(name, content);
    }
}
