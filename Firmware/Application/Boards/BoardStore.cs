using System;
using System.IO;
using NanoBackpack.Boards;
using NanoBackpack.Core;
using NanoBackpack.Settings;

namespace NanoBackpack
{
    /// <summary>Owns the board file in the board's flash. A power cut at any step leaves the old file or the new.</summary>
    public static class BoardStore
    {
        public const string Path = "I:\\board.ini";

        /// <summary>The file as it was before the latest <see cref="Replace"/>.</summary>
        public const string PreviousPath = "I:\\board.old";

        /// <summary>Holds the stamp and digest of the image text that was taken last.</summary>
        public const string TakenPath = "I:\\board.taken";

        private const string DraftPath = "I:\\board.new";
        private const int PieceLength = 512;

        /// <returns>Null if there is no file.</returns>
        /// <exception cref="BoardFileException">The file is too big to read.</exception>
        public static byte[] Read()
        {
            if (!HasFile())
            {
                return null;
            }

            using (FileStream file = File.OpenRead(Path))
            {
                IniReader.CheckLength(file.Length);
            }

            return File.ReadAllBytes(Path);
        }

        /// <summary>The file that a running board has started with, to be read in parts. The caller closes it.</summary>
        public static IContent Open() =>
            File.Exists(Path) ? new StoredFile(Path) : new HeldContent(ByteArrays.FromAscii(BoardFile.Default));

        /// <summary>Makes these bytes the board file, without validating them. It closes them, since they may come from that file.</summary>
        /// <returns>False if the flash failed. <see cref="Read"/> then gives the old file or the new, but never a part.</returns>
        public static bool Replace(IContent file)
        {
            try
            {
                bool hasFile = HasFile();
                File.Delete(PreviousPath);
                StoredFile.Write(DraftPath, file, isAppending: false);
                if (!StoredFile.Holds(DraftPath, file, 0))
                {
                    return false;
                }

                file.Close();

                // A rename is atomic in littlefs, but File.Move refuses to overwrite.
                if (hasFile)
                {
                    File.Move(Path, PreviousPath);
                }

                File.Move(DraftPath, Path);
                return true;
            }
            catch (Exception)
            {
                return false;
            }
            finally
            {
                file.Close();
            }
        }

        /// <summary>Replaces the file with an image's text, unless the image that ran before carried the same.</summary>
        /// <param name="carried">What <see cref="ImageText.Read"/> gives.</param>
        /// <returns>The text if it is new, even where the flash could not store it. Otherwise null.</returns>
        public static byte[] TakeImageText(string carried)
        {
            const int HeaderLength = ImageText.StampLength + ImageText.DigestLength;
            byte[] text = null;
            try
            {
                byte[] header = ByteArrays.FromAscii(carried.Substring(0, HeaderLength));
                if (header[0] != ImageText.Vacant)
                {
                    if (WasTaken(header))
                    {
                        return null;
                    }

                    text = BytesOf(carried, HeaderLength);
                    BoardUpdate.YieldToImageText();
                }

                // The record goes first, so that after a power cut, or an image with no text, any text counts as new.
                if (File.Exists(TakenPath))
                {
                    File.Delete(TakenPath);
                }

                if (text != null && Replace(new HeldContent(text)))
                {
                    File.WriteAllBytes(TakenPath, header);
                }
            }
            catch (Exception)
            {
                // The next start tries again.
            }

            return text;
        }

        // If the previous file and a draft both exist, power was cut between the two renames. The draft had been verified by
        // then.
        private static bool HasFile()
        {
            if (File.Exists(Path))
            {
                return true;
            }

            bool wasCutBetweenMoves = File.Exists(PreviousPath) && File.Exists(DraftPath);
            if (wasCutBetweenMoves)
            {
                File.Move(DraftPath, Path);
            }

            return wasCutBetweenMoves;
        }

        // The text is converted in pieces, because converting the longest at once takes more than the whole heap.
        private static byte[] BytesOf(string carried, int start)
        {
            byte[] bytes = new byte[carried.Length - start];
            for (int at = 0; at < bytes.Length; at += PieceLength)
            {
                int count = bytes.Length - at < PieceLength ? bytes.Length - at : PieceLength;
                Array.Copy(ByteArrays.FromAscii(carried.Substring(start + at, count)), 0, bytes, at, count);
            }

            return bytes;
        }

        private static bool WasTaken(byte[] header)
        {
            int start = header[0] == ImageText.NoStamp ? ImageText.StampLength : 0;
            return File.Exists(TakenPath) && StoredFile.Holds(TakenPath, new HeldContent(header, start), start);
        }
    }
}
