namespace NanoBackpack.Menu
{
    /// <summary>What the owner has done, by whichever control.</summary>
    internal enum Gesture
    {
        None,
        Previous,
        Next,

        // These two move through a list as Previous and Next do, but a level rises with Up.
        Up,
        Down,

        Choose,
        Back,
    }
}
