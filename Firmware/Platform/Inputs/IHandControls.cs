namespace NanoBackpack.Inputs
{
    /// <summary>Knobs and switches that a protocol reads itself, apart from the keypad.</summary>
    public interface IHandControls
    {
        /// <summary>True if one is held down, or has moved since the last call.</summary>
        bool TakeUse();

        /// <summary>While they are lent, nothing that is done to them reaches the host, then or later.</summary>
        void Lend(bool isLent);
    }
}
