using System.Reflection;

[assembly: AssemblyTitle("nanoBackpack firmware: the board text that an image carries")]
[assembly: AssemblyVersion("1.0.0.0")]
