using NanoBackpack.Simulator.Esp32.Native;

namespace System.IO
{
    /// <summary>
    /// Files in the board's flash. It is internal and compiled together with the firmware, where it hides .NET's
    /// class of the same name from the firmware alone.
    /// </summary>
    internal static class File
    {
        public static bool Exists(string path) => Ambient.Chip.Files.Exists(path);

        public static byte[] ReadAllBytes(string path) => Ambient.Chip.Files.NoteBuffer(Ambient.Chip.Files.Read(path));

        public static FileStream OpenRead(string path) => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, 0);

        public static void WriteAllBytes(string path, byte[] bytes) =>
            Ambient.Chip.Files.Write(path, Ambient.Chip.Files.NoteBuffer(bytes));

        public static void Delete(string path) => Ambient.Chip.Files.Delete(path);

        public static void Move(string sourceFileName, string destFileName) => Ambient.Chip.Files.Move(sourceFileName, destFileName);
    }

    internal enum FileMode
    {
        Create = 2,
        Open = 3,
        Append = 6,
    }

    internal enum FileAccess
    {
        Read = 1,
        Write = 2,
    }

    internal enum FileShare
    {
        Read = 1,
    }

    /// <summary>An open file. What is written reaches the flash when it is closed.</summary>
    internal sealed class FileStream : IDisposable
    {
        private readonly string _path;
        private readonly FileMode _mode;
        private byte[] _content;
        private bool _isClosed;

        public FileStream(string path, FileMode mode, FileAccess access, FileShare share, int bufferSize)
        {
            if (access != (mode == FileMode.Open ? FileAccess.Read : FileAccess.Write) || share != FileShare.Read || bufferSize != 0)
            {
                throw new NotSupportedException();
            }

            _path = path;
            _mode = mode;
            _content = mode == FileMode.Open ? Ambient.Chip.Files.Read(path) : new byte[0];
            Ambient.Chip.Files.NoteOpen(path, true);
        }

        public long Length => _isClosed ? throw new InvalidOperationException() : _content.Length;

        public long Position { get; set; }

        public int Read(byte[] buffer, int offset, int count)
        {
            count = count < Length - Position ? count : (int)(Length - Position);
            Array.Copy(_content, (int)Position, Ambient.Chip.Files.NoteBuffer(buffer), offset, count);
            Position += count;
            return count;
        }

        public void Write(byte[] buffer, int offset, int count)
        {
            byte[] before = _content;
            _content = new byte[before.Length + count];
            Array.Copy(before, _content, before.Length);
            Array.Copy(Ambient.Chip.Files.NoteBuffer(buffer), offset, _content, before.Length, count);
        }

        public void Dispose()
        {
            if (_isClosed)
            {
                return;
            }

            _isClosed = true;
            Ambient.Chip.Files.NoteOpen(_path, false);
            if (_mode != FileMode.Open)
            {
                Ambient.Chip.Files.Write(_path, _content, _mode == FileMode.Append);
            }
        }
    }
}
