using NanoBackpack.Links;
using NanoBackpack.Panels;
using NanoBackpack.Protocols;
using NanoBackpack.Raster;
using NanoBackpack.Text;

namespace NanoBackpack
{
    /// <summary>Opens the links and the panel of a board file for its protocol. Only here do protocols meet panels.</summary>
    internal sealed class BoardParts : IDeviceParts
    {
        /// <summary>Null until the protocol has opened them.</summary>
        public HostLinks Links;

        private readonly PanelModule _panel;

        public BoardParts(Services services)
        {
            Services = services;
            _panel = (PanelModule)services.Board.Display;
        }

        public Services Services { get; }

        public IHostLinks OpenLinks(int inputSize, long silenceLimit) =>
            Links = new HostLinks(Services, LinkList.All(), inputSize, silenceLimit);

        public ITextPanel OpenTextPanel() => _panel.OpenText(Services);

        public PixelPanel OpenPixelPanel() => _panel.OpenPixels(Services);
    }
}
