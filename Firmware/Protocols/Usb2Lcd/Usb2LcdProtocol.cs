using NanoBackpack.Protocols.MatrixOrbital;

namespace NanoBackpack.Protocols.Usb2Lcd
{
    /// <summary>The USB2LCD+, which belongs to the Matrix Orbital family.</summary>
    public static class Usb2LcdProtocol
    {
        public static ProtocolRow Row => MatrixOrbitalProtocol.RowOf("usb2lcd", Usb2LcdDialect.Create);
    }
}
