using System.Net;
using System.Net.Sockets;
using NanoBackpack.Simulator.Ports;

namespace NanoBackpack.Simulator.Tests.Tool;

[TestClass]
public sealed class TcpPortTests
{
    private readonly RecordingDevice _device = new();

    [TestMethod]
    public void AHostThatHasStoppedSendingGetsItsRepliesAndTheNextDoesNot()
    {
        using TcpPort port = new(_device, 0);
        _device.LateReply = "late";
        _device.Reply("to nobody");
        using NetworkStream first = Connect(port);
        using NetworkStream second = Connect(port);
        second.Write("second"u8);
        first.Write("first"u8);
        first.Socket.Shutdown(SocketShutdown.Send);
        CollectionAssert.AreEqual("late"u8.ToArray(), Eventually.Read(first, 4));

        Eventually.Contains("firstsecond", () => _device.Received);
        _device.Reply("!");
        CollectionAssert.AreEqual("!"u8.ToArray(), Eventually.Read(second, 1));
    }

    [TestMethod]
    public void AHostThatVanishesMakesWayForTheNext()
    {
        using TcpPort port = new(_device, 0);
        using (NetworkStream first = Connect(port))
        {
            first.Write("first"u8);
            Eventually.Contains("first", () => _device.Received);
            first.Socket.LingerState = new LingerOption(enable: true, seconds: 0);
            first.Socket.Close();
        }

        _device.Reply("to nobody");
        using NetworkStream second = Connect(port);
        second.Write("second"u8);
        Eventually.Contains("firstsecond", () => _device.Received);
    }

    private static NetworkStream Connect(TcpPort port)
    {
        Socket socket = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Connect(IPAddress.Loopback, port.Port);
        return new NetworkStream(socket, ownsSocket: true);
    }
}
