using System;
using NanoBackpack.Settings;

namespace NanoBackpack.Service
{
    /// <summary>Gathers the parts of each item that is written, and stages it for a <see cref="BoardUpdate"/>.</summary>
    internal sealed class ItemWriter
    {
        private readonly Services _services;

        // Only one item at a time is in the heap.
        private Item _item;
        private byte[] _content;
        private int _count;

        // Cleared by any refusal, so that an update is never committed in part.
        private bool _hasStaged;

        public ItemWriter(Services services)
        {
            _services = services;
        }

        /// <returns>Why the part is refused, or null.</returns>
        public string Write(byte[] payload)
        {
            string fault = Take(payload);
            if (fault != null)
            {
                _content = null;
                _hasStaged = false;
            }

            return fault;
        }

        /// <returns>Why the board will not restart, or null.</returns>
        public string Commit() =>
            !_hasStaged || _content != null ? "no whole item has been written"
            : BoardUpdate.Commit(_services, needsConfirmation: false) ? null
            : BoardUpdate.FlashFailed;

        private string Take(byte[] payload)
        {
            Item item = (Item)payload[0];
            int offset = Frames.OffsetOf(payload);
            int total = Frames.TotalOf(payload);
            int count = payload.Length - Frames.PartHeader;
            if (item is < Item.BoardFile or > Item.DefaultSettings)
            {
                return "that item cannot be written";
            }

            if (total > BoardUpdate.MaxBytes)
            {
                return "a running board takes no file of over " + BoardUpdate.MaxBytes + " bytes";
            }

            if (offset == 0 && _content == null)
            {
                _item = item;
                _content = new byte[total];
                _count = 0;
            }

            if (_content == null || item != _item || offset != _count || total != _content.Length || offset + count > total)
            {
                return "the part does not follow the one before";
            }

            Array.Copy(payload, Frames.PartHeader, _content, offset, count);
            _count += count;
            return _count < total ? null : Stage();
        }

        private string Stage()
        {
            byte[] content = _content;
            _content = null;

            // A board file is checked by the start that tries it.
            if (_item is Item.Settings or Item.DefaultSettings && !new SettingsFormat().IsWhole(content))
            {
                return "the settings are damaged, or of a newer format";
            }

            string target = _item switch
            {
                Item.BoardFile => BoardStore.Path,
                Item.Settings => BoardUpdate.SettingsPath,
                Item.DefaultBoardFile => BoardUpdate.DefaultBoardPath,
                _ => BoardUpdate.DefaultSettingsPath,
            };
            _hasStaged = (_hasStaged || BoardUpdate.Discard()) && BoardUpdate.Stage(target, content);
            return _hasStaged ? null : BoardUpdate.FlashFailed;
        }
    }
}
