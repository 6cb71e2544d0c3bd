using System;
using NanoBackpack.Boards;
using NanoBackpack.Protocols;
using NanoBackpack.Protocols.Auto;

namespace NanoBackpack.Menu
{
    /// <summary>Bytes that were heard at one rate, and how much they sound like each protocol.</summary>
    /// <remarks>
    /// A protocol scores a point for each byte of its commands, and loses several for a byte that is neither command nor text.
    /// The score never falls below zero, so a sample may start with garbage, or in the middle of a command.
    /// </remarks>
    public sealed class HostSample
    {
        /// <summary>The score that identifies a protocol. Three cursor moves are enough to reach it.</summary>
        public const int ConvincingScore = 12;

        /// <summary>The protocol with the best score at the last <see cref="Judge"/>, or null if none scored.</summary>
        public string Protocol;

        private const int Capacity = 240;
        private const int StrayPenalty = 6;

        // One long command that noise has made up must not be convincing.
        private const int MostPointsPerCommand = 6;
        private const int ShortestText = 8;

        private readonly byte[] _bytes = new byte[Capacity + ProtocolRow.SpotterReach];
        private int _count;

        public bool IsEmpty => _count == 0;

        public bool IsFull => _count == Capacity;

        /// <summary>Whether it ends in a fair run of nothing but ASCII's letters and line ends, which every protocol would show.</summary>
        public bool IsPlainText
        {
            get
            {
                int start = _count;
                int letters = 0;
                while (start > 0 && (IsPrintable(_bytes[start - 1]) || _bytes[start - 1] is (byte)'\r' or (byte)'\n'))
                {
                    letters += (_bytes[--start] | ' ') is (>= 'a' and <= 'z') or (>= '0' and <= '9') ? 1 : 0;
                }

                return letters >= ShortestText && start < _count / 2;
            }
        }

        /// <summary>Names the protocols that the board can run, but whose commands cannot be told from noise.</summary>
        public static string NeverFound(Board board)
        {
            // Auto has no commands of its own.
            string auto = AutoProtocol.Row.Name;
            string names = "";
            for (int index = 0; ProtocolList.At(index) is ProtocolRow row; index++)
            {
                if (row.Spot == null && row.RunsOn(board.Display) && row.Name != auto)
                {
                    names += names == "" ? row.Name : " or " + row.Name;
                }
            }

            return names;
        }

        public void Clear() => _count = 0;

        /// <summary>Keeps as many of the bytes as there is room for.</summary>
        public void Add(byte[] data, int start, int count)
        {
            count = count < Capacity - _count ? count : Capacity - _count;
            Array.Copy(data, start, _bytes, _count, count);
            _count += count;
        }

        /// <summary>
        /// Scores each protocol that the board can run. Related protocols can tie, and then the one in use is preferred.
        /// </summary>
        /// <returns>The best score.</returns>
        public int Judge(Board board)
        {
            int best = 0;
            Protocol = null;
            for (int index = 0; ProtocolList.At(index) is ProtocolRow row; index++)
            {
                int score = row.Spot != null && row.RunsOn(board.Display) ? ScoreOf(row.Spot) : 0;
                if (score > best || (score > 0 && score == best && row.Name == board.Host.Protocol))
                {
                    best = score;
                    Protocol = row.Name;
                }
            }

            return best;
        }

        private static bool IsPrintable(int code) => code is >= ' ' and <= '~';

        private int ScoreOf(CommandSpotter spot)
        {
            int score = 0;

            // The sample may end in the middle of a command, so strays near its end count only if a command follows them.
            int penalty = 0;
            int certainPenalty = 0;
            for (int at = 0; at < _count;)
            {
                int length = spot(_bytes, at);
                if (length > 1 && at + length <= _count)
                {
                    score = (score > penalty ? score - penalty : 0) + (length < MostPointsPerCommand ? length : MostPointsPerCommand);
                    penalty = certainPenalty = 0;
                }
                else if (length == 0 && !IsPrintable(_bytes[at]))
                {
                    penalty += StrayPenalty;
                    certainPenalty = at < _count - ProtocolRow.SpotterReach ? penalty : certainPenalty;
                }

                at += length > 1 ? length : 1;
            }

            return score - certainPenalty;
        }
    }
}
