using System;
using System.IO;
using NanoBackpack.Boards;
using NanoBackpack.Core;

namespace NanoBackpack.Menu
{
    /// <summary>
    /// Makes several edits to the board's own file while holding only one copy of it. It notes where they go, drops the file,
    /// and then reads the unchanged parts from the flash again.
    /// </summary>
    internal sealed class FileEdit
    {
        /// <summary>The heap sets this limit. It leaves a shipped file room for some 800 bytes of the owner's comments.</summary>
        public const int LongestFile = 2560;

        // Each edit of an existing line replaces this range of the file with this text. They are in the file's order.
        private readonly int[] _starts;
        private readonly int[] _ends;
        private readonly string[] _settings;
        private int _count;

        private byte[] _addedLines = new byte[0];
        private bool _needsLineEnd;

        private FileEdit(int edits)
        {
            _starts = new int[edits];
            _ends = new int[edits];
            _settings = new string[edits];
        }

        /// <param name="edits">See <see cref="MenuItems"/>.</param>
        /// <returns>The edited file, or null if it is too long.</returns>
        public static byte[] Apply(string[] edits)
        {
            if (!File.Exists(BoardStore.Path))
            {
                return InMemory(ByteArrays.FromAscii(BoardFile.Default), edits);
            }

            FileEdit edit = new FileEdit(edits.Length);
            int length;
            using (FileStream stream = File.OpenRead(BoardStore.Path))
            {
                length = (int)stream.Length;
            }

            byte[] file = length > LongestFile ? null : edit.TryPlan(edits) ? edit.Read(length) : InMemory(BoardStore.Read(), edits);
            return file != null && file.Length <= LongestFile ? file : null;
        }

        private static byte[] InMemory(byte[] file, string[] edits)
        {
            foreach (string edit in edits)
            {
                string[] parts = edit.Split('.', '=');
                file = BoardEditor.With(file, parts[0], parts[1], parts[2] == "" ? null : parts[2]);
            }

            return file;
        }

        /// <returns>False for a file in UTF-16, whose places in the flash differ. The editor halves that as it reads it.</returns>
        private bool TryPlan(string[] edits)
        {
            byte[] file = BoardStore.Read();
            foreach (string edit in edits)
            {
                string[] parts = edit.Split('.', '=');
                IniReader ini = new IniReader(file);
                if (ini.Text != file)
                {
                    return false;
                }

                if (!BoardEditor.MoveTo(ini, parts[0], parts[1]))
                {
                    _addedLines = InMemory(_addedLines, new string[] { edit });
                    continue;
                }

                int at = _count++;
                for (; at > 0 && _starts[at - 1] > ini.Start; at--)
                {
                    _starts[at] = _starts[at - 1];
                    _ends[at] = _ends[at - 1];
                    _settings[at] = _settings[at - 1];
                }

                _starts[at] = ini.Start;
                _ends[at] = ini.End;
                _settings[at] = BoardEditor.SettingOf(parts[1], parts[2] == "" ? null : parts[2]);
            }

            _needsLineEnd = _addedLines.Length > 0 && file[file.Length - 1] != '\n';
            return true;
        }

        private byte[] Read(int length)
        {
            int editedLength = length + (_needsLineEnd ? 1 : 0) + _addedLines.Length;
            for (int index = 0; index < _count; index++)
            {
                editedLength += _settings[index].Length - (_ends[index] - _starts[index]);
            }

            byte[] file = new byte[editedLength];
            using FileStream stream = File.OpenRead(BoardStore.Path);
            int at = 0;
            for (int index = 0; index <= _count; index++)
            {
                int from = index == 0 ? 0 : _ends[index - 1];
                int kept = (index == _count ? length : _starts[index]) - from;
                stream.Position = from;
                if (kept > 0 && stream.Read(file, at, kept) != kept)
                {
                    throw new InvalidOperationException();
                }

                byte[] text = ByteArrays.FromAscii(index < _count ? _settings[index] : _needsLineEnd ? "\n" : "");
                Array.Copy(text, 0, file, at + kept, text.Length);
                at += kept + text.Length;
            }

            Array.Copy(_addedLines, 0, file, at, _addedLines.Length);
            return file;
        }
    }
}
