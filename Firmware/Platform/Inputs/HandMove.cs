namespace NanoBackpack.Inputs
{
    /// <summary>One step of a knob or a navigation switch. A knob that turns clockwise moves right.</summary>
    public enum HandMove
    {
        None,
        Right,
        Left,
        Up,
        Down,
    }
}
