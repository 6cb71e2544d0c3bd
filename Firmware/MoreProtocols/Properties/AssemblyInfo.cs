using System.Reflection;

[assembly: AssemblyTitle("nanoBackpack firmware: more protocols")]
[assembly: AssemblyVersion("1.0.0.0")]
