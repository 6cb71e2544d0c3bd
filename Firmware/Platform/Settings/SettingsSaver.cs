using System;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>Decides when the settings go to flash: soon after a change, but never often enough to wear it out.</summary>
    public sealed class SettingsSaver
    {
        /// <summary>Called just before each write, which stalls the chip. May be null.</summary>
        public Action Saving;

        private const int Burst = 10;

        // Each time this passes, the burst allows one more save.
        private const long RefillTime = Time.Minute;

        // A save waits this long, to gather a host's run of set-up commands into one.
        private const long GatherTime = 500 * Time.Millisecond;

        // Once the burst of saves is used up, a value must stay unchanged for this long, or wait for the longer interval below.
        private const long RestTime = 5 * Time.Second;
        private const long RestlessSaveInterval = 10 * Time.Minute;

        private readonly Eeprom _eeprom;
        private readonly SettingsStore _store;
        private int _revision;
        private int _recentSaves;
        private long _refillAt = RefillTime;
        private long _firstChangeAt;
        private long _lastChangeAt;
        private long _savedAt;
        private bool _isDue;
        private bool _isRationed;
        private bool _hasFailed;

        /// <summary>Loads the settings.</summary>
        public SettingsSaver(Eeprom eeprom, SettingsStore store)
        {
            _eeprom = eeprom;
            _store = store;
            int recentSaves = store.Load(eeprom);
            _recentSaves = recentSaves < Burst ? recentSaves : Burst;
            _revision = eeprom.Revision;
            eeprom.Saver = this;
        }

        /// <summary>True while a change waits for its first try at being saved.</summary>
        public bool IsPending => _eeprom.Revision != _revision || (_isDue && !_hasFailed);

        /// <summary>Erases the settings, for a restart. The owner is waiting at the board, so no limit delays this.</summary>
        public void RestoreDefaults()
        {
            _eeprom.Erase();
            _recentSaves = 0;
        }

        /// <summary>Lifts the limit for one save, when the board is about to take no more commands until its owner restarts it.</summary>
        public void AllowLastSave()
        {
            _recentSaves = _recentSaves < Burst ? _recentSaves : Burst - 1;
            _isRationed = false;
        }

        /// <summary>
        /// False if a reboot would have to wait for the limit, or would forget it: only a save carries the limit over.
        /// A host's reset must then reload the settings in memory instead.
        /// </summary>
        public bool MayReboot(long now)
        {
            Refill(now);
            return _eeprom.DiffersFromStored() ? _recentSaves < Burst : _recentSaves == 0;
        }

        /// <param name="now">The time.</param>
        /// <param name="isRestarting">Saves as soon as the limit allows, and carries the limit over the restart.</param>
        public void Poll(long now, bool isRestarting)
        {
            if (_eeprom.Revision != _revision)
            {
                _revision = _eeprom.Revision;
                _hasFailed = false;
                if (!_isDue)
                {
                    _isDue = true;
                    _firstChangeAt = now;

                    // A change after a quiet spell is not part of the run that spent the burst.
                    _isRationed &= now - _lastChangeAt < RestTime;
                }

                _lastChangeAt = now;
            }

            if (_isDue && MaySave(now, isRestarting))
            {
                Save(now, isRestarting);
            }
        }

        private void Refill(long now)
        {
            while (_recentSaves > 0 && now >= _refillAt)
            {
                _recentSaves--;
                _refillAt += RefillTime;
            }
        }

        private bool MaySave(long now, bool isRestarting)
        {
            Refill(now);
            if (_recentSaves == Burst)
            {
                _isRationed = true;
                return false;
            }

            if (_hasFailed)
            {
                return now - _savedAt >= RefillTime;
            }

            if (isRestarting)
            {
                return true;
            }

            if (_isRationed)
            {
                return now - _lastChangeAt >= RestTime || now - _savedAt >= RestlessSaveInterval;
            }

            return now - _firstChangeAt >= GatherTime;
        }

        private void Save(long now, bool isRestarting)
        {
            _isDue = false;
            if (!_eeprom.DiffersFromStored())
            {
                return;
            }

            if (_recentSaves++ == 0)
            {
                _refillAt = now + RefillTime;
            }

            _savedAt = now;
            Saving?.Invoke();
            _hasFailed = !_store.Save(_eeprom, isRestarting ? _recentSaves : 0);
            _isDue = _hasFailed;
        }
    }
}
