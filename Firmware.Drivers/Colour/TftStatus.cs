namespace NanoBackpack.Drivers
{
    /// <summary>What the registers of a <see cref="TftController"/> read as.</summary>
    public enum TftStatus
    {
        /// <summary>The chip is awake and on, with the settings that it was sent.</summary>
        Running,

        /// <summary>All zeros or all ones: the panel is absent, or its output is not wired.</summary>
        Silent,

        /// <summary>The registers are as after power-on.</summary>
        JustReset,

        /// <summary>Anything else: a scrambled chip, or noise on an open wire.</summary>
        Upset,
    }
}
