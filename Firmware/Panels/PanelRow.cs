using NanoBackpack.Boards;

namespace NanoBackpack.Panels
{
    /// <summary>One kind of panel.</summary>
    public sealed class PanelRow : Row
    {
        /// <summary>A module of this kind, which has yet to read its keys.</summary>
        public readonly PanelModule Module;

        /// <summary>The keys are its own under [display], with spaces between them.</summary>
        public PanelRow(string name, PanelAbilities abilities, string keys, PanelModule module)
            : base(name)
        {
            Keys = "[display] " + keys;
            Module = module;
            module.Panel = name;
            module.Abilities = abilities;
        }
    }
}
