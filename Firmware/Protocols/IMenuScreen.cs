using NanoBackpack.Inputs;
using NanoBackpack.Text;

namespace NanoBackpack.Protocols
{
    /// <summary>What a device lends to the owner's menu and to the dimmer.</summary>
    public interface IMenuScreen
    {
        /// <summary>Null if the protocol has not opened the keys.</summary>
        Keypad Keypad { get; }

        /// <summary>Null if neither the protocol nor its panel has opened the touch screen.</summary>
        TouchScreen Touch { get; }

        /// <summary>Null if the protocol has none, or none is wired.</summary>
        IHandControls Controls { get; }

        /// <summary>False while a notice must be read, and while the host has put the light out itself.</summary>
        bool CanDim { get; }

        /// <summary>Holds the light off, or lets it go. The host's own level is untouched.</summary>
        void SetDimmed(bool isDimmed);

        /// <summary>Fills in the screen's part of a view.</summary>
        void Describe(MenuView view);

        /// <summary>Shows the view as a notice, in letters that suit a finger.</summary>
        void ShowMenu(MenuView view);

        /// <summary>Puts two levels from 0 to 255 into effect, as if the host had set them.</summary>
        void SetLevels(int brightness, int contrast);
    }
}
