using System;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack.Service
{
    /// <summary>Stages the items that are written for a <see cref="BoardUpdate"/>. Each part goes straight to the flash.</summary>
    internal sealed class ItemWriter
    {
        private readonly Services _services;

        // The item that is being written. It is whole once the count has reached the total.
        private Item _item;
        private int _count;
        private int _total;

        // Any refusal clears this, so that an update is never committed in part.
        private bool _hasStaged;

        public ItemWriter(Services services)
        {
            _services = services;
        }

        private string Target => _item switch
        {
            Item.BoardFile => BoardStore.Path,
            Item.Settings => BoardUpdate.SettingsPath,
            Item.DefaultBoardFile => BoardUpdate.DefaultBoardPath,
            _ => BoardUpdate.DefaultSettingsPath,
        };

        /// <returns>Why the part is refused, or null.</returns>
        public string Write(byte[] payload)
        {
            string fault = CountIn(payload);
            if (fault == null)
            {
                _hasStaged = (_hasStaged || BoardUpdate.Discard())
                    && BoardUpdate.Stage(Target, new HeldContent(payload, Frames.PartHeader), Frames.OffsetOf(payload));

                // A board file is checked by the start that tries it.
                fault = !_hasStaged ? BoardUpdate.FlashFailed
                    : _count == _total && _item is Item.Settings or Item.DefaultSettings ? CheckSettings(Target + BoardUpdate.Staged)
                    : null;
            }

            if (fault != null)
            {
                _count = _total = 0;
                _hasStaged = false;
            }

            return fault;
        }

        /// <returns>Why the board will not restart, or null.</returns>
        public string Commit() =>
            !_hasStaged || _count < _total ? "no whole item has been written"
            : BoardUpdate.Commit(_services, needsConfirmation: false) ? null
            : BoardUpdate.FlashFailed;

        /// <returns>Why the part does not fit the item, or null.</returns>
        private string CountIn(byte[] payload)
        {
            Item item = (Item)payload[0];
            int offset = Frames.OffsetOf(payload);
            int total = Frames.TotalOf(payload);
            int count = payload.Length - Frames.PartHeader;
            if (item is < Item.BoardFile or > Item.DefaultSettings)
            {
                return "that item cannot be written";
            }

            if (total > IniReader.MaxBytes)
            {
                return "no item has over " + IniReader.MaxBytes + " bytes";
            }

            if (offset == 0 && _count == _total)
            {
                _item = item;
                _count = 0;
                _total = total;
            }
            else if (_count == _total || item != _item || offset != _count || total != _total)
            {
                return "the part does not follow the one before";
            }

            _count += count;
            return _count > total ? "the part runs past the end of its item" : null;
        }

        private static string CheckSettings(string path)
        {
            StoredFile file = null;
            try
            {
                file = new StoredFile(path);
                return SettingsFormat.IsWhole(file) ? null : "the settings are damaged, or of a newer format";
            }
            catch (Exception)
            {
                return BoardUpdate.FlashFailed;
            }
            finally
            {
                file?.Close();
            }
        }
    }
}
