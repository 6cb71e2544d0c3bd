using System;
using System.IO;
using NanoBackpack.Boards;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>
    /// Replaces the board file, the saved settings and the rescue's defaults together. The new files are staged beside the old,
    /// and take their place only after the board has started with them. A power cut at any step leaves all the old or all the new.
    /// </summary>
    public static class BoardUpdate
    {
        public const string SettingsPath = "I:\\" + SettingsStore.FirstFile;
        public const string DefaultBoardPath = "I:\\defaults.ini";
        public const string DefaultSettingsPath = "I:\\defaults.bin";

        internal const string FlashFailed = "the flash failed";

        /// <summary>A staged file has this after the name of the file that it is to replace.</summary>
        internal const string Staged = ".next";

        private const string Targets = SettingsPath + " " + DefaultSettingsPath + " " + DefaultBoardPath + " " + BoardStore.Path;

        // One marker file takes these names in turn, since a rename is atomic. Without a marker, staged files mean nothing.
        private const string DraftMarker = "I:\\update.draft";
        private const string ReadyMarker = "I:\\update.ready";
        private const string TriedMarker = "I:\\update.tried";
        private const string KeptMarker = "I:\\update.kept";

        /// <summary>Validates a board file that is to replace the board's own. That takes about 18 KB of heap for a moment.</summary>
        /// <returns>Why it is refused, or null.</returns>
        public static string Check(byte[] file, Board own)
        {
            try
            {
                // A board that already runs with a tolerated fault must still take its menu's edits.
                Board board = BoardFile.Parse(file);
                return board.Chip != own.Chip ? "the file is for another chip" : own.ToleratedFault == null ? board.ToleratedFault : null;
            }
            catch (BoardFileException error)
            {
                return error.Message;
            }
        }

        /// <summary>Restarts with the defaults that the owner has stored, if there are any, but without their lock.</summary>
        public static void RestartWithDefaults(Services services)
        {
            try
            {
                _ = File.Exists(DefaultSettingsPath)
                    && Discard()
                    && Stage(SettingsPath, UnlockedDefaults())
                    && (!File.Exists(DefaultBoardPath) || Stage(BoardStore.Path, new StoredFile(DefaultBoardPath)))
                    && Commit(services, needsConfirmation: false);
            }
            catch (Exception)
            {
                services.Counters.FlashErrors++;
            }
        }

        /// <summary>Drops whatever is staged. Call it before the first <see cref="Stage"/> of an update.</summary>
        /// <returns>False if the flash failed.</returns>
        public static bool Discard()
        {
            try
            {
                Finish();
                DeleteIfPresent(ReadyMarker);
                DeleteIfPresent(TriedMarker);
                foreach (string target in Targets.Split(' '))
                {
                    DeleteIfPresent(target + Staged);
                }

                return true;
            }
            catch (Exception)
            {
                return false;
            }
        }

        /// <summary>Stores the bytes that are to replace a file, without validating them.</summary>
        /// <param name="target">The file to replace.</param>
        /// <param name="content">All the new bytes, or the next of them. It is closed afterwards.</param>
        /// <param name="offset">How many bytes have been staged before these.</param>
        /// <returns>False if the flash failed.</returns>
        public static bool Stage(string target, IContent content, int offset = 0)
        {
            try
            {
                StoredFile.Write(target + Staged, content, isAppending: offset > 0);
                return StoredFile.Holds(target + Staged, content, offset);
            }
            catch (Exception)
            {
                return false;
            }
            finally
            {
                content.Close();
            }
        }

        /// <summary>Restarts the board, which then tries what is staged.</summary>
        /// <returns>False if the flash failed.</returns>
        public static bool Commit(Services services, bool needsConfirmation)
        {
            try
            {
                File.WriteAllBytes(DraftMarker, new byte[] { (byte)(needsConfirmation ? Trial.NeedsConfirmation : Trial.NeedsStart) });
                File.Move(DraftMarker, ReadyMarker);
            }
            catch (Exception)
            {
                return false;
            }

            services.Eeprom.Saver.AllowLastSave();
            services.IsRestartRequested = true;
            return true;
        }

        /// <summary>Ends a trial by putting the staged files in place of the old. Without this the next start goes back.</summary>
        /// <returns>False if the flash failed.</returns>
        public static bool Keep(Services services)
        {
            services.Board.Trial = Trial.None;
            try
            {
                File.Move(TriedMarker, KeptMarker);
                Finish();
                return true;
            }
            catch (Exception)
            {
                services.Counters.FlashErrors++;
                return false;
            }
        }

        /// <summary>Continues an update at start-up. Staged files get one trial, so a failed start is not repeated.</summary>
        internal static Trial Resume(out bool hasGoneBack)
        {
            hasGoneBack = false;
            try
            {
                Finish();
                if (File.Exists(TriedMarker))
                {
                    hasGoneBack = true;
                    Discard();
                }
                else if (File.Exists(ReadyMarker))
                {
                    File.Move(ReadyMarker, TriedMarker);
                    return (Trial)File.ReadAllBytes(TriedMarker)[0];
                }
            }
            catch (Exception)
            {
                // The board starts with the files that it has.
            }

            return Trial.None;
        }

        /// <summary>A newly flashed text is the owner's latest word on the wiring, so no other file may come back in its place.</summary>
        internal static void YieldToImageText()
        {
            Discard();
            DeleteIfPresent(DefaultBoardPath);
        }

        private static SettingsFile UnlockedDefaults()
        {
            Eeprom defaults = new Eeprom();
            byte[] file = File.ReadAllBytes(DefaultSettingsPath);
            if (SettingsFormat.IsWhole(file))
            {
                SettingsFormat.Read(file, defaults);
                ProtocolList.LiftLocks(defaults);
            }

            return new SettingsFile(defaults, sequence: 0, recentSaves: 0);
        }

        // Every step may be repeated, so after a power cut the next start simply does them all again.
        private static void Finish()
        {
            if (!File.Exists(KeptMarker))
            {
                return;
            }

            if (File.Exists(SettingsPath + Staged))
            {
                DeleteIfPresent("I:\\" + SettingsStore.SecondFile);
            }

            foreach (string target in Targets.Split(' '))
            {
                if (File.Exists(target + Staged))
                {
                    DeleteIfPresent(target);
                    File.Move(target + Staged, target);
                }
            }

            File.Delete(KeptMarker);
        }

        private static void DeleteIfPresent(string path)
        {
            if (File.Exists(path))
            {
                File.Delete(path);
            }
        }
    }
}
