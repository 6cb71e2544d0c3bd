namespace NanoBackpack.Protocols.MatrixOrbital
{
    /// <summary>The two generations of Matrix Orbital's character modules.</summary>
    public static class MatrixOrbitalProtocol
    {
        public static ProtocolRow LegacyRow => RowOf("matrix-orbital", MatrixOrbitalDialect.CreateLegacy);

        public static ProtocolRow CurrentRow => RowOf("matrix-orbital-v7", MatrixOrbitalDialect.CreateCurrent);

        /// <summary>The row of any member of the family.</summary>
        internal static ProtocolRow RowOf(string name, DeviceFactory create) => new ProtocolRow(name, baud: 19200, i2cAddress: 0x28, create)
        {
            HasKeys = true,
            Spot = MatrixOrbitalSpotter.Spot,
            FindModel = Models.Find,
            ModelAdvice = Models.Advice,
        };
    }
}
