using System.Reflection;

[assembly: AssemblyTitle("nanoBackpack chip drivers")]
[assembly: AssemblyVersion("1.0.0.0")]
