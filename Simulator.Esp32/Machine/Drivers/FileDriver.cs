using NanoBackpack.Simulator.Esp32.Native;

namespace NanoBackpack.Simulator.Esp32.Drivers;

/// <summary>The firmware's way to the flash. Every call stalls.</summary>
internal sealed class FileDriver(Runtime runtime) : INativeFiles
{
    private const string Drive = VirtualFlash.Drive;

    // Assumed, not measured. A write erases a block, which takes a typical flash chip some tens of milliseconds.
    private const long ReadTime = 2 * VirtualClock.Millisecond;
    private const long WriteTime = 50 * VirtualClock.Millisecond;

    private readonly VirtualFlash _flash = runtime.Machine.Flash;
    private readonly HashSet<string> _open = [];

    public bool Exists(string path) => _flash.Get(Begin(path, ReadTime)) != null;

    public byte[] Read(string path)
    {
        string name = Begin(path, ReadTime);
        ThrowIfUnusable(path);
        return _flash.Get(name) ?? throw new IOException($"{path} does not exist.");
    }

    public byte[] NoteBuffer(byte[] buffer)
    {
        _flash.LargestBuffer = Math.Max(_flash.LargestBuffer, buffer.Length);
        return buffer;
    }

    public void NoteOpen(string path, bool isOpen) => _ = isOpen ? _open.Add(path) : _open.Remove(path);

    public void Write(string path, byte[] bytes, bool isAppending)
    {
        string name = Begin(path, WriteTime);
        ThrowIfUnusable(path);
        bool isFull = _flash.Fault == FlashFault.Full;
        HaltUnless(_flash.Write(name, isAppending ? _flash.Get(name) ?? [] : [], isFull ? [] : bytes));
        if (isFull)
        {
            throw new IOException("The flash is full.");
        }
    }

    public void Delete(string path)
    {
        string name = Begin(path, WriteTime);
        ThrowIfUnusable(path);
        HaltUnless(_flash.PassStep());
        _flash.Delete(name);
    }

    public void Move(string source, string destination)
    {
        byte[] bytes = Read(source);
        string name = Begin(destination, WriteTime);
        if (_flash.Get(name) != null)
        {
            throw new IOException($"{destination} exists.");
        }

        HaltUnless(_flash.PassStep());
        _flash.Store(name, bytes);
        _flash.Delete(source[Drive.Length..]);
    }

    private void HaltUnless(bool hasPower)
    {
        if (!hasPower)
        {
            runtime.Machine.PowerOff();
            throw new ChipHaltedException();
        }
    }

    private string Begin(string path, long stall)
    {
        runtime.Enter();
        runtime.Clock.Advance(stall);
        return path.StartsWith(Drive, StringComparison.Ordinal) && path.AsSpan(Drive.Length).IndexOfAny('\\', '/') < 0
            ? path[Drive.Length..]
            : throw new IOException($"{path} is not in {Drive}.");
    }

    private void ThrowIfUnusable(string path)
    {
        if (_open.Contains(path))
        {
            throw new IOException($"{path} is open.");
        }

        if (_flash.Fault == FlashFault.Failing)
        {
            throw new IOException("The flash has failed.");
        }
    }
}
