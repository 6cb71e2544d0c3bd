using NanoBackpack.Boards;

namespace NanoBackpack.Links
{
    /// <summary>One kind of host link.</summary>
    public sealed class LinkRow : Row
    {
        /// <summary>It is called with the protocol's default rate and address already in the board.</summary>
        public readonly KeyReader ReadKeys;

        public readonly LinkOpener Open;

        public LinkRow(string name, string keys, KeyReader readKeys, LinkOpener open)
            : base(name)
        {
            Keys = keys;
            ReadKeys = readKeys;
            Open = open;
        }
    }
}
