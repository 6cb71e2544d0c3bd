// Firmware.Tests imports this namespace. Its attributes and assertions have the same names in MSTest, which this
// project imports everywhere, so only what MSTest lacks is supplied here.
namespace nanoFramework.TestFramework;

internal static class TestFrameworkShim
{
    extension(Assert)
    {
        public static void ThrowsException(Type exceptionType, Action action, string message = "") =>
            Assert.AreEqual(exceptionType, Assert.Throws<Exception>(action, message).GetType(), message);
    }
}
