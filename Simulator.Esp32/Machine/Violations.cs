using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace NanoBackpack.Simulator.Esp32;

/// <summary>What the virtual hardware objected to: the first of them, each once, so that the list stays short.</summary>
[SuppressMessage("Naming", "CA1710", Justification = "The plural already says that it is a collection.")]
public sealed class Violations : IEnumerable<string>
{
    public const int Capacity = 100;

    private readonly List<string> _messages = [];

    public int Count => _messages.Count;

    /// <summary>Records a message that starts with the name of the part, as in "UART: ...".</summary>
    public void Add(string message)
    {
        if (_messages.Count < Capacity && !_messages.Contains(message))
        {
            _messages.Add(message);
        }
    }

    public void Clear() => _messages.Clear();

    public IEnumerator<string> GetEnumerator() => _messages.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
