namespace System.Device.I2c
{
    /// <summary>How an I2C transfer ended.</summary>
    public enum I2cTransferStatus
    {
        UnknownError,
        FullTransfer,
        ClockStretchTimeout,
        PartialTransfer,
        SlaveAddressNotAcknowledged,
    }

    /// <summary>The outcome of an I2C transfer. Bus faults are reported here, never thrown.</summary>
    public readonly struct I2cTransferResult
    {
        internal I2cTransferResult(I2cTransferStatus status, uint bytesTransferred)
        {
            Status = status;
            BytesTransferred = bytesTransferred;
        }

        public uint BytesTransferred { get; }

        public I2cTransferStatus Status { get; }
    }
}
