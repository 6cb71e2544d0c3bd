namespace NanoBackpack.Simulator.Esp32;

/// <summary>Unwinds firmware whose chip has lost power or rebooted. Every later device call throws it too.</summary>
public sealed class ChipHaltedException() : Exception("The virtual ESP32 has stopped.");
