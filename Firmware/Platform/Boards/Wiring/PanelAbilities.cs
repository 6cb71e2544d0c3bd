using System;

namespace NanoBackpack.Boards
{
    /// <summary>What a kind of panel can do beyond showing text. Code asks for these, never for the panel's name.</summary>
    [Flags]
    public enum PanelAbilities
    {
        None = 0,

        /// <summary>A protocol can draw on it in colour, pixel by pixel.</summary>
        Pixels = 1,

        /// <summary>Its text takes the size that the host sets. Other panels show the top left part of a larger screen.</summary>
        ScaledText = 2,

        /// <summary>It may have a touch screen.</summary>
        Touch = 4,

        /// <summary>The host's contrast reaches the glass.</summary>
        Contrast = 8,

        /// <summary>It can show the colour that the host sets for the light, with no further wiring.</summary>
        ColouredLight = 16,

        /// <summary>Instructions that a host passes through may select an ST7032's second table, which sets the contrast.</summary>
        SecondInstructionTable = 32,

        /// <summary>Its supply is 5 V, at which the second table's values give another contrast than at 3.3 V.</summary>
        FiveVoltSupply = 64,

        /// <summary>It can draw a grid's cells, with their lines and attributes.</summary>
        Grid = 128,

        /// <summary>It is a 16x1 that is addressed as 8x2.</summary>
        SplitRow = 256,

        /// <summary>Its dots are its light, so it is dark while the host has the display switched off.</summary>
        SelfLit = 512,
    }
}
