using System;
using System.IO;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// A file in the flash, read and written in pieces. Any call may throw if the flash fails. Read back what is written, because
    /// the runtime does not report an error that comes when a file is closed.
    /// </summary>
    public sealed class StoredFile : IContent
    {
        /// <summary>How much to read at a time.</summary>
        internal const int PieceLength = 256;

        // Each write may stall the loop, so the settings of one protocol go in a single one.
        private const int WriteLength = 768;

        private readonly string _path;

        public StoredFile(string path)
        {
            _path = path;
        }

        public int Length
        {
            get
            {
                using FileStream file = WithoutFinalizer(File.OpenRead(_path));
                return (int)file.Length;
            }
        }

        public byte[] Part(int offset, int most)
        {
            using FileStream file = WithoutFinalizer(File.OpenRead(_path));
            int left = (int)file.Length - offset;
            byte[] part = new byte[most < left ? most : left];
            file.Position = offset;
            return part.Length == 0 || file.Read(part, 0, part.Length) == part.Length ? part : throw new InvalidOperationException();
        }

        /// <summary>Replaces the file, or adds to its end.</summary>
        public void Write(IContent content, bool isAppending)
        {
            FileMode mode = isAppending ? FileMode.Append : FileMode.Create;
            using FileStream file = WithoutFinalizer(new FileStream(_path, mode, FileAccess.Write));
            for (int at = 0, length = content.Length; at < length; at += WriteLength)
            {
                file.Write(content.Part(at, WriteLength), 0, WriteLength < length - at ? WriteLength : length - at);
            }
        }

        /// <summary>Whether the file holds exactly this content from an offset to its end.</summary>
        public bool Holds(IContent content, int offset)
        {
            using FileStream file = WithoutFinalizer(File.OpenRead(_path));
            int length = content.Length;
            byte[] found = new byte[PieceLength];
            bool isSame = file.Length == offset + length;
            for (int at = 0; isSame && at < length; at += PieceLength)
            {
                int count = PieceLength < length - at ? PieceLength : length - at;
                file.Position = offset + at;
                isSame = file.Read(found, 0, count) == count && ByteArrays.AreEqual(found, 0, content.Part(at, count), 0, count);
            }

            return isSame;
        }

        // nanoFramework's FileStream keeps its finalizer when it is disposed. Each one then holds 168 bytes through a collection,
        // and beside a loop that never sleeps only about 20 finalizers run in a second.
        private static FileStream WithoutFinalizer(FileStream file)
        {
#pragma warning disable CA1816 // The stream's own Dispose should have done this.
            GC.SuppressFinalize(file);
#pragma warning restore CA1816
            return file;
        }
    }
}
