namespace NanoBackpack.Simulator.Probing;

/// <summary>The host's end of a serial link, with the clock that it runs by.</summary>
public interface IProbeLink
{
    TimeSpan Now { get; }

    /// <returns>False if the link cannot run at that rate.</returns>
    bool TrySetBaud(int baud);

    void Send(byte[] bytes);

    /// <summary>The next byte from the board, or null if none has come by a time.</summary>
    byte? Read(TimeSpan until);
}
