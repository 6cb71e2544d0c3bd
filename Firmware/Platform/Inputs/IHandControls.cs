namespace NanoBackpack.Inputs
{
    /// <summary>Knobs and switches that a protocol reads itself, apart from the keypad.</summary>
    public interface IHandControls
    {
        /// <summary>True while a knob, or the middle of a navigation switch, is pushed in.</summary>
        bool IsPushed { get; }

        /// <summary>Gives the next of the steps that have been made since they were lent.</summary>
        HandMove TakeMove();

        /// <summary>True if one is held down, or has moved since the last call.</summary>
        bool TakeUse();

        /// <summary>While they are lent, nothing that is done to them reaches the host, then or later.</summary>
        void Lend(bool isLent);
    }
}
