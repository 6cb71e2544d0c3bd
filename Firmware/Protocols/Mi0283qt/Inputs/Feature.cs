namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The bits of the features and of the status.</summary>
    internal static class Feature
    {
        public const int Panel = 0x01;
        public const int Touch = 0x02;
        public const int Encoder = 0x04;
        public const int Navigation = 0x08;
        public const int LightSensor = 0x10;
        public const int Interrupt = 0x20;
    }
}
