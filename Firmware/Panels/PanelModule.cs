using NanoBackpack.Boards;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack.Panels
{
    /// <summary>A display module as its board file describes it. It reads its own keys, and opens the panel with them.</summary>
    public abstract class PanelModule : DisplayWiring
    {
        public abstract ITextPanel OpenText(Services services);

        /// <returns>Null without <see cref="PanelAbilities.Pixels"/>.</returns>
        public virtual PixelPanel OpenPixels(Services services) => null;
    }
}
