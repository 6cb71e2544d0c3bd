using System.Reflection;

[assembly: AssemblyTitle("nanoBackpack firmware")]
[assembly: AssemblyVersion("1.0.0.0")]
