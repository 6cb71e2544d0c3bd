namespace NanoBackpack.Simulator.Esp32;

public enum FlashFault
{
    None,

    /// <summary>A write throws, and leaves its file empty.</summary>
    Full,

    /// <summary>Reading, writing, moving and deleting throw, and change nothing.</summary>
    Failing,
}

/// <summary>The files of drive I:, by name, as seen from outside the chip.</summary>
public sealed class VirtualFlash
{
    public const string Drive = @"I:\";

    private readonly Dictionary<string, byte[]> _files = [];
    private string? _folder;
    private int? _stepsBeforeCut;

    public FlashFault Fault { get; set; }

    /// <summary>The files that the firmware has written, or begun to.</summary>
    public int Writes { get; private set; }

    /// <summary>The longest array that the firmware has read into or written from, which its heap had to hold.</summary>
    public int LargestBuffer { get; set; }

    /// <summary>The files that have been put, written or read so far.</summary>
    public IReadOnlyCollection<string> Names => _files.Keys;

    /// <summary>Keeps what the firmware writes in a folder, and looks there for what it reads.</summary>
    public void KeepIn(string folder) => _folder = Directory.CreateDirectory(folder).FullName;

    /// <summary>A copy of a file, or null if there is none.</summary>
    public byte[]? Get(string name)
    {
        if (!_files.ContainsKey(name) && PathOnDisk(name) is { } path && File.Exists(path))
        {
            _files[name] = File.ReadAllBytes(path);
        }

        return _files.GetValueOrDefault(name)?.ToArray();
    }

    /// <summary>Places a file for this run, as a programmer would. It is not counted as a write.</summary>
    public void Put(string name, ReadOnlySpan<byte> bytes) => _files[name] = bytes.ToArray();

    public void Delete(string name)
    {
        _files.Remove(name);
        if (PathOnDisk(name) is { } path)
        {
            File.Delete(path);
        }
    }

    /// <summary>
    /// Cuts the power during a coming write; null calls that off. Writing n bytes has n + 2 steps: the file is
    /// untouched at step 0 and empty at step 1, and gains a byte with each one after. Further steps fall in the next
    /// write. This is harsher than littlefs, which should never leave half a file. Deleting or moving a file is one step,
    /// and a cut there leaves it undone.
    /// </summary>
    public void CutPowerAtStep(int? step) => _stepsBeforeCut = step;

    /// <summary>Writes for the firmware, after the bytes that the file keeps. Returns false if the power failed.</summary>
    internal bool Write(string name, byte[] kept, byte[] bytes)
    {
        Writes++;
        int steps = bytes.Length + 2;
        if (_stepsBeforeCut is int step && step < steps)
        {
            _stepsBeforeCut = null;
            if (step > 0)
            {
                Store(name, [.. kept, .. bytes[..(step - 1)]]);
            }

            return false;
        }

        _stepsBeforeCut -= steps;
        Store(name, [.. kept, .. bytes]);
        return true;
    }

    /// <summary>Counts a change that is atomic. Returns false if the power fails before it.</summary>
    internal bool PassStep()
    {
        bool hasPower = _stepsBeforeCut != 0;
        _stepsBeforeCut = hasPower ? _stepsBeforeCut - 1 : null;
        return hasPower;
    }

    internal void Store(string name, byte[] bytes)
    {
        if (PathOnDisk(name) is { } path)
        {
            File.WriteAllBytes(path, bytes);
        }

        Put(name, bytes);
    }

    private string? PathOnDisk(string name) => _folder == null ? null : Path.Combine(_folder, name);
}
