namespace NanoBackpack.Links
{
    /// <summary>The host's links, as a protocol sees them.</summary>
    public interface IHostLinks
    {
        HostLink Serial { get; }

        /// <summary>Null where the board file gives the I2C slave no pins.</summary>
        HostLink I2c { get; }

        int Baud { get; set; }

        /// <summary>The 7-bit address.</summary>
        int I2cAddress { get; set; }

        /// <summary>The one link that is listened to, or null for both.</summary>
        HostLink Only { get; set; }

        /// <summary>Makes the present baud rate the one to start with.</summary>
        void SaveBaud();

        /// <summary>Makes the present I2C address the one to start with.</summary>
        void SaveI2cAddress();
    }
}
