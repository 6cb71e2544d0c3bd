using NanoBackpack.Inputs;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols
{
    /// <summary>What a device lends to the owner's menu.</summary>
    public interface IMenuScreen
    {
        /// <summary>Null if the protocol has not opened the keys.</summary>
        Keypad Keypad { get; }

        /// <summary>Null if neither the protocol nor its panel has opened the touch screen.</summary>
        TouchScreen Touch { get; }

        /// <summary>Fills in the screen's part of a view.</summary>
        void Describe(MenuView view);

        /// <summary>Shows the view as a notice, in letters that suit a finger.</summary>
        void ShowMenu(MenuView view);

        /// <summary>Puts two levels from 0 to 255 into effect, as if the host had set them.</summary>
        void SetLevels(int brightness, int contrast);
    }
}
