using NanoBackpack.Boards;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels
{
    /// <summary>A display module as its board file describes it. It reads its own keys, and opens the panel with them.</summary>
    public abstract class PanelModule : DisplayWiring
    {
        /// <summary>The sizes that the menu offers, with spaces between them. The board file must accept each.</summary>
        public virtual string UsualSizes => SizesUpTo("8x2 16x1 16x2 16x4 20x2 20x4 24x2 40x2", RoomColumns, RoomRows);

        public abstract ITextPanel OpenText(Services services);

        /// <returns>Null without <see cref="PanelAbilities.Pixels"/>.</returns>
        public virtual PixelPanel OpenPixels(Services services) => null;

        /// <summary>Those of a list of sizes that are no larger than a limit.</summary>
        protected static string SizesUpTo(string sizes, int columns, int rows)
        {
            string fitting = "";
            foreach (string size in sizes.Split(' '))
            {
                string[] sides = size.Split('x');
                fitting += int.Parse(sides[0]) <= columns && int.Parse(sides[1]) <= rows ? " " + size : "";
            }

            return fitting.Trim();
        }
    }
}
