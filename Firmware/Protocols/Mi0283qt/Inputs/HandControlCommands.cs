namespace NanoBackpack.Protocols.Mi0283qt
{
    /// <summary>The commands that read the encoder or the navigation switch, or wait for it.</summary>
    internal sealed class HandControlCommands : InputCommands
    {
        private readonly HandControl _control;
        private readonly int _feature;

        public HandControlCommands(Session session, Sensors sensors, HandControl control, int feature)
            : base(session, sensors, feature)
        {
            _control = control;
            _feature = feature;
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
            if ((asked == Question.WaitPress && _control.State == 0)
                || (asked == Question.WaitRelease && !_control.IsLent && _control.Button.IsDown))
            {
                return false;
            }

            // Moves are collected up to this moment, so that an answer does not depend on where the last pass ended.
            if ((Sensors.Sampled & _feature) != 0)
            {
                _control.CollectMoves();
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
