using System.Globalization;

namespace NanoBackpack.Simulator.Esp32;

/// <summary>The last reason that a chip's firmware gave for refusing input. Giving one allocates nothing.</summary>
public sealed class Reasons
{
    [ThreadStatic]
    private static Reasons? _current;

    [ThreadStatic]
    private static string? _nextSubject;

    private (string Words, int First, int Second, int Third, string? Subject)? _last;

    public static void Give(string words, int first, int second, int third) => _current?._last = (words, first, second, third, null);

    /// <summary>Gives a reason only if the value is outside the range.</summary>
    public static void GiveRange(string? subject, int value, int lowest, int highest)
    {
        (subject, _nextSubject) = (subject ?? _nextSubject ?? "a value", null);
        if (value < lowest || value > highest)
        {
            string words = lowest < highest ? "{3} is {0}, but must be from {1} to {2}"
                : lowest == highest ? "{3} is {0}, but must be {1}"
                : "{3} is {0}, but this board has none";
            _current?._last = (words, value, lowest, highest, subject);
        }
    }

    /// <summary>Names the value of the next <see cref="GiveRange"/>. The weaver puts a call before each <c>Accepts</c>.</summary>
    public static void NameNext(string subject) => _nextSubject = subject;

    /// <summary>Returns the reason given since the last call, or null.</summary>
    public string? Take(string lastCommand)
    {
        var last = _last;
        _last = null;
        return last is { } given
            ? string.Format(CultureInfo.InvariantCulture, given.Words, given.First, given.Second, given.Third, given.Subject ?? lastCommand)
            : null;
    }

    /// <summary>Takes the reasons of the firmware that this thread runs from here on.</summary>
    internal void Activate() => _current = this;
}
