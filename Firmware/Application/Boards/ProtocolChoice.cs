using NanoBackpack.Boards;
using NanoBackpack.Protocols;

namespace NanoBackpack
{
    /// <summary>Reads which protocol the host speaks, and which of its models the board stands in for.</summary>
    internal static class ProtocolChoice
    {
        public const string Keys = "[host] protocol charset flow " + ModelKey;

        private const string ModelKey = "module_type";

        /// <summary>The panel must know this before it reads its size.</summary>
        public static bool UsesGrid(Sections file, ProtocolRow[] protocols)
        {
            string name = file.Named("host").Text("protocol");
            bool usesGrid = false;
            foreach (ProtocolRow protocol in protocols)
            {
                usesGrid |= protocol.UsesGrid && protocol.Name == name;
            }

            return usesGrid;
        }

        /// <summary>The display must have been read: the panel decides which protocols there are.</summary>
        public static ProtocolRow Read(Sections file, ProtocolRow[] protocols, Board board)
        {
            Section section = file.Named("host");
            int index = section.Choice("protocol", Row.NamesOf(protocols), -1);
            ProtocolRow protocol = index < 0 ? ProtocolList.DefaultFor(board.Display) : protocols[index];
            if (!protocol.RunsOn(board.Display))
            {
                section.Refuse("protocol", "protocol " + protocol.Name + " draws pixels, so it needs a colour panel");
            }

            HostWiring host = board.Host;
            host.Protocol = protocol.Name;
            host.IsUtf8 = section.Choice("charset", "raw utf-8 utf8") > 0 || protocol.IsUtf8;
            if (host.IsUtf8 && protocol.Utf8Clash != null)
            {
                section.Refuse(
                    "charset", "protocol " + protocol.Name + " " + protocol.Utf8Clash + ", so it cannot take utf-8; matrix-orbital can");
            }

            host.HasXonXoff = section.Choice("flow", "none xon-xoff") > 0;
            if (host.HasXonXoff && protocol.XonXoffClash != null)
            {
                section.Refuse("flow", "protocol " + protocol.Name + " " + protocol.XonXoffClash + ", so it cannot use xon-xoff; use cts");
            }

            if (section.Has(ModelKey))
            {
                ReadModel(file, protocol, protocols, board);
            }

            host.Baud = protocol.BaudOn(board);
            host.I2cAddress = protocol.I2cAddress;
            return protocol;
        }

        private static void ReadModel(Sections file, ProtocolRow protocol, ProtocolRow[] protocols, Board board)
        {
            Section section = file.Named("host");
            string name = section.Text(ModelKey);
            ModuleModel model = protocol.FindModel?.Invoke(name);
            if (model != null)
            {
                board.Host.ModuleType = model.Type;
                string size = board.Display.Columns + "x" + board.Display.Rows;
                if (model.Size != null && model.Size != size && !file.Named("display").Has(DisplayWiring.SizeKey))
                {
                    section.Warn(ModelKey,
                        "that model is " + model.Size + ", but without a size under [display] the screen is " + size);
                }

                return;
            }

            // Another protocol's model is accepted, so that changing the protocol takes no other edit.
            bool isKnown = false;
            foreach (ProtocolRow other in protocols)
            {
                isKnown |= other.FindModel?.Invoke(name) != null;
            }

            if (!isKnown)
            {
                section.RefuseValue(ModelKey, protocol.ModelAdvice ?? "use a model's name, like LK204-25");
            }
            else if (protocol.FindModel != null)
            {
                section.Warn(ModelKey, "protocol " + protocol.Name + " has no such model and ignores it; " + protocol.ModelAdvice);
            }
        }
    }
}
