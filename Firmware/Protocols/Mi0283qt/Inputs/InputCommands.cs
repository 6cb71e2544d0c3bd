using NanoBackpack.Core;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>
    /// The commands of one input. Where it is not wired they do nothing and have no reply, like those that an original was
    /// built without. As an activity, it is a command that waits.
    /// </summary>
    internal abstract class InputCommands : Activity
    {
        /// <summary>The code of the last command, which is the one that waits while this is the activity.</summary>
        public int Code;

        protected readonly Session Session;
        protected readonly Sensors Sensors;

        // The high nibble of a code names the input, and the low nibble the question.
        private const int QuestionBits = 0x0F;

        private readonly int _feature;

        protected InputCommands(Session session, Sensors sensors, int feature)
        {
            Session = session;
            Sensors = sensors;
            _feature = feature;
            HoldsInput = IsPolled = true;
        }

        public void Ask(byte[] data, int at)
        {
            if ((Sensors.Available & _feature) == 0)
            {
                Reason.Is("the board file does not wire up this input");
                Session.Reject();
                return;
            }

            Code = data[at - 1];
            Prepare(Code & QuestionBits);
            if (TryAnswer(Code & QuestionBits))
            {
                Sensors.ClearStatus(_feature);
                return;
            }

            Sensors.SampleForCommand(_feature);
            Session.Activity = this;
        }

        public sealed override bool Poll(long now)
        {
            if (!TryAnswer(Code & QuestionBits))
            {
                return false;
            }

            Sensors.SampleForCommand(0);
            Sensors.ClearStatus(_feature);
            Session.End();
            return true;
        }

        protected virtual void Prepare(int question)
        {
        }

        /// <param name="question">The command's code, counted from the input's first.</param>
        /// <returns>False if what it waits for has yet to happen.</returns>
        protected abstract bool TryAnswer(int question);
    }
}
