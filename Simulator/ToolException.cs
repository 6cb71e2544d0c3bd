namespace NanoBackpack.Simulator;

/// <summary>Something that the user can put right. Its message is one line, and says how where it can.</summary>
public sealed class ToolException(string message) : Exception(message);
