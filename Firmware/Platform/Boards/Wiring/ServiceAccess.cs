namespace NanoBackpack.Boards
{
    /// <summary>What <c>[host] service</c> lets the service channel do.</summary>
    public enum ServiceAccess
    {
        Yes,

        /// <summary>Writing needs a press of BOOT.</summary>
        ReadOnly,

        No,
    }
}
