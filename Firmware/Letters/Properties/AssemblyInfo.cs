using System.Reflection;

[assembly: AssemblyTitle("nanoBackpack firmware: the colour panels' compiled letters")]
[assembly: AssemblyVersion("1.0.0.0")]
