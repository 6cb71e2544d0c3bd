namespace NanoBackpack.Drivers
{
    /// <summary>Which controllers a write is for. Only a 40x4 module has a second.</summary>
    public enum LcdControllers
    {
        First = 1,
        Second = 2,
        All = First | Second,
    }

    /// <summary>The wires to a character LCD. It paces bytes for the slowest chip; false means no answer.</summary>
    public interface ILcdBus
    {
        /// <summary>The most data bytes in one write, which then takes about 4 ms at most.</summary>
        int MaxRun { get; }

        /// <summary>Brings the lines to rest and looks for an answer, without giving an instruction.</summary>
        bool Probe();

        /// <summary>Sends one instruction, then <paramref name="count"/> bytes of data, which may be none.</summary>
        bool Write(LcdControllers controllers, int instruction, byte[] data, int start, int count);
    }
}
