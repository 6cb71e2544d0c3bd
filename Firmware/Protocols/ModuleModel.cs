namespace NanoBackpack.Protocols
{
    /// <summary>One of the original products that a protocol can stand in for.</summary>
    public sealed class ModuleModel
    {
        /// <summary>The protocol's own number for it, which is never 0.</summary>
        public readonly int Type;

        /// <summary>Its screen, as "20x4", or null if the name does not tell.</summary>
        public readonly string Size;

        public ModuleModel(int type, string size)
        {
            Type = type;
            Size = size;
        }
    }
}
