namespace NanoBackpack.Benchmarks.Workloads
{
    /// <summary>The obvious design, for comparison: a parser that is called once a byte, and draws nothing.</summary>
    public sealed class Baseline
    {
        private const int Prefix = 254;

        private readonly ICells _cells;
        private State _state;

        public Baseline(ICells cells) => _cells = cells;

        public interface ICells
        {
            void Put(byte code);
        }

        private enum State
        {
            Text,
            Code,
            Argument,
        }

        public void Take(byte value)
        {
            switch (_state)
            {
                case State.Text when value != Prefix:
                    _cells.Put(value);
                    break;
                case State.Text:
                case State.Code:
                    _state++;
                    break;
                default:
                    _state = State.Text;
                    break;
            }
        }

        public sealed class Cells : ICells
        {
            private const int Count = 80;

            private readonly byte[] _codes = new byte[Count];
            private int _cursor;

            public void Put(byte code)
            {
                _codes[_cursor] = code;
                _cursor = (_cursor + 1) % Count;
            }
        }
    }
}
