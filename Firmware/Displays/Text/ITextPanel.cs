using NanoBackpack.Inputs;

namespace NanoBackpack.Text
{
    /// <summary>Glass that can show a <see cref="TextFrame"/>. It sends only what differs from the frame before.</summary>
    public interface ITextPanel
    {
        /// <summary>Keys that are part of the panel, or null.</summary>
        IKeySource Keys { get; }

        /// <summary>True when the last frame is on the glass, or the panel is not answering and nothing can be done.</summary>
        bool IsCaughtUp { get; }

        /// <summary>
        /// Starts on a frame. Called once before the first <see cref="Poll"/>, and after that only while caught up. The
        /// frame is the same object each time, and holds still until the next call.
        /// </summary>
        void Show(TextFrame frame);

        /// <summary>Does one slice of start-up, drawing or upkeep, whose bus calls stall the loop for about 4 ms at most.</summary>
        /// <returns>True if it did work, so that more may follow at once.</returns>
        bool Poll(long now);
    }
}
