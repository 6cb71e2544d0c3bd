namespace NanoBackpack.Links
{
    /// <summary>The host's links, as a protocol sees them.</summary>
    public interface IHostLinks
    {
        /// <summary>The serial link, which every board has.</summary>
        HostLink Serial { get; }

        /// <summary>A rate that <see cref="Allows"/> refuses changes nothing, and is counted as rejected.</summary>
        int Baud { get; set; }

        /// <summary>The 7-bit address.</summary>
        int I2cAddress { get; set; }

        /// <summary>The one link that is listened to, or null for all.</summary>
        HostLink Only { get; set; }

        /// <summary>Whether the serial link can run at a baud rate. The USB socket has a lower limit than two pins.</summary>
        bool Allows(int baud);

        /// <returns>Null if the board has no link of that kind.</returns>
        HostLink Find(LinkKind kind);

        /// <summary>Makes the present baud rate the one to start with.</summary>
        void SaveBaud();

        /// <summary>Makes the present I2C address the one to start with.</summary>
        void SaveI2cAddress();
    }
}
