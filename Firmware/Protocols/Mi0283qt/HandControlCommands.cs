using NanoBackpack.Inputs;

namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that read the encoder or the navigation switch, or wait for it.</summary>
    internal sealed class HandControlCommands : InputCommands
    {
        private readonly HandControl _control;

        public HandControlCommands(Session session, Sensors sensors, HandControl control, int feature)
            : base(session, sensors, feature)
        {
            _control = control;
        }

        private enum Question
        {
            Position,
            Switch,
            WaitPress,
            WaitRelease,
        }

        protected override bool TryAnswer(int question)
        {
            Question asked = (Question)question;
            if ((asked == Question.WaitPress && _control.State == 0) || (asked == Question.WaitRelease && _control.Button.IsDown))
            {
                return false;
            }

            for (int axis = 0; asked != Question.Switch && axis < _control.Axes; axis++)
            {
                Session.Reply(_control.TakeMoves(axis));
            }

            Session.Reply(_control.State);
            _control.State = 0;
            return true;
        }
    }
}
