using System.Reflection;

[assembly: AssemblyTitle("nanoBackpack firmware tests")]
[assembly: AssemblyVersion("1.0.0.0")]
