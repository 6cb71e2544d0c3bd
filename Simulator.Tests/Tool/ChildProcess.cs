using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace NanoBackpack.Simulator.Tests.Tool;

/// <summary>A program that a test has started, and what it has printed so far.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _output = [];
    private readonly ConcurrentQueue<string> _errors = [];

    public ChildProcess(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        _process = Process.Start(start);
        _process.OutputDataReceived += (_, line) => Keep(_output, line.Data);
        _process.ErrorDataReceived += (_, line) => Keep(_errors, line.Data);
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', _output);

    public string Errors => string.Join('\n', _errors);

    /// <summary>Runs a program to its end, and returns its output.</summary>
    public static string Run(string program, params string[] arguments)
    {
        using ChildProcess child = new(new ProcessStartInfo(program, arguments));
        return child.Succeeds();
    }

    /// <summary>Waits for a clean exit, and returns the output.</summary>
    public string Succeeds()
    {
        Assert.AreEqual(0, WaitForExit(), Errors);
        return Output;
    }

    /// <summary>Waits for a failure that is explained in one line.</summary>
    public void FailsWith(string cause)
    {
        Assert.AreNotEqual(0, WaitForExit(), Output);
        Assert.HasCount(1, _errors, Errors);
        Assert.StartsWith("error: ", Errors);
        Assert.Contains(cause, Errors);
        Assert.DoesNotContain("Exception", Errors);
    }

    public int WaitForExit()
    {
        Assert.IsTrue(_process.WaitForExit(Eventually.Limit), $"Still running after:\n{Output}\n{Errors}");

        // Only the wait without a limit also waits for the last of the output.
        _process.WaitForExit();
        return _process.ExitCode;
    }

    /// <summary>Writes to its standard input, as for <see cref="Bench.Bytes"/>.</summary>
    public void Type(params object[] parts)
    {
        try
        {
            _process.StandardInput.BaseStream.Write(Bench.Bytes(parts));
        }
        catch (IOException)
        {
            // It has ended without reading, which its output and status will show.
        }
    }

    public void EndInput() => _process.StandardInput.BaseStream.Close();

    public void Signal(string name) => Run("sh", "-c", $"kill -{name} {_process.Id}");

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private static void Keep(ConcurrentQueue<string> lines, string line)
    {
        if (line != null)
        {
            lines.Enqueue(line);
        }
    }
}
