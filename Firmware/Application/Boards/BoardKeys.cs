using NanoBackpack.Boards;

namespace NanoBackpack
{
    /// <summary>Gathers the keys that the parts declare.</summary>
    public static class BoardKeys
    {
        /// <summary>Every key that a board file may have, as a <see cref="KeyList"/>.</summary>
        public static string All() =>
            BoardReader.Keys + ProtocolChoice.Keys + Row.KeysOf(LinkList.All()) +
            DisplayWiring.CommonKeys + Row.KeysOf(PanelList.All()) +
            KeyWiring.Keys + OutputWiring.Keys + TouchWiring.Keys + Row.KeysOf(ProtocolList.All());
    }
}
