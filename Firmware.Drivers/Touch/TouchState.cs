namespace NanoBackpack.Drivers
{
    /// <summary>What one measurement of a touch film found.</summary>
    public enum TouchState
    {
        Released,

        /// <summary>Touched, but the readings disagree, as they do while a finger lands or lifts.</summary>
        Unsteady,

        Pressed,
    }
}
