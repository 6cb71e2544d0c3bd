using NanoBackpack.Links;

namespace NanoBackpack
{
    /// <summary>Every kind of host link, in the order in which the loop serves them.</summary>
    public static class LinkList
    {
        public static LinkRow[] All() => new LinkRow[] { UartWiring.Row, I2cSlaveWiring.Row };
    }
}
