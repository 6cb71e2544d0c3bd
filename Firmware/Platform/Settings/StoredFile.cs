using System;
using System.IO;
using NanoBackpack.Core;

namespace NanoBackpack.Settings
{
    /// <summary>
    /// A file in the flash, open for reading in pieces. Any call may throw if the flash fails. Read back what is written, because
    /// the runtime does not report an error that comes when a file is closed.
    /// </summary>
    /// <remarks>
    /// Opening a file takes milliseconds, and nearly 3 KB of heap for the library's stack frames. So a file is opened once for a
    /// whole job, and not from deep in one. Each shorter form of the stream's constructor would add another frame.
    /// </remarks>
    public sealed class StoredFile : IContent
    {
        /// <summary>How much to read or write at a time.</summary>
        internal const int PieceLength = 256;

        private const int DefaultBuffer = 0;

        private readonly FileStream _file;

        public StoredFile(string path)
        {
            _file = WithoutFinalizer(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, DefaultBuffer));
        }

        public int Length => (int)_file.Length;

        /// <summary>Replaces a file, or adds to its end.</summary>
        public static void Write(string path, IContent content, bool isAppending, int pieceLength = PieceLength)
        {
            FileMode mode = isAppending ? FileMode.Append : FileMode.Create;
            using FileStream file = WithoutFinalizer(new FileStream(path, mode, FileAccess.Write, FileShare.Read, DefaultBuffer));
            for (int at = 0, length = content.Length; at < length; at += pieceLength)
            {
                file.Write(content.Part(at, pieceLength), 0, pieceLength < length - at ? pieceLength : length - at);
            }
        }

        /// <summary>Whether a file holds exactly this content from an offset to its end.</summary>
        public static bool Holds(string path, IContent content, int offset)
        {
            using FileStream file = WithoutFinalizer(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, DefaultBuffer));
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

        public byte[] Part(int offset, int most)
        {
            int left = Length - offset;
            byte[] part = new byte[most < left ? most : left];
            _file.Position = offset;
            return part.Length == 0 || _file.Read(part, 0, part.Length) == part.Length ? part : throw new InvalidOperationException();
        }

        public void Close() => _file.Dispose();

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
