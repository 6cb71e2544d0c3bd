namespace NanoBackpack.Boards
{
    /// <summary>What a key needs of its pin.</summary>
    public enum PinUse
    {
        Input,
        PulledUpInput,
        AnalogueInput,
        Output,
        InputAndOutput,
    }

    /// <summary>The key of a board file that has taken a pin.</summary>
    public sealed class PinClaim
    {
        public string Section;
        public string Key;

        /// <summary>The pin's place in the key's list, from 0.</summary>
        public int Index;

        public int Line;
        public PinUse Use;
    }
}
