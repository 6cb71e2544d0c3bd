namespace NanoBackpack.Inputs
{
    /// <summary>Keys that are drawn on a touch screen.</summary>
    public interface ITouchKeys : IKeySource
    {
        TouchScreen Touch { get; }
    }
}
