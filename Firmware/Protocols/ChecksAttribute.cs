using System;
using System.Diagnostics;
using NanoBackpack.Core;

// The ConditionalAttribute in this folder hides CoreLibrary's on purpose.
#pragma warning disable CS0436

namespace NanoBackpack.Protocols
{
    /// <summary>
    /// Names the value in each of a method's calls of <c>Accepts</c>, in the order of the source, for the simulator's trace.
    /// A name passed as an argument would cost the board time in every command. Only the desktop build keeps this attribute.
    /// </summary>
    [Conditional(Reason.Symbol)]
    [AttributeUsage(AttributeTargets.Method, Inherited = false)]
    public sealed class ChecksAttribute : Attribute
    {
        public readonly string[] Subjects;

        public ChecksAttribute(params string[] subjects)
        {
            Subjects = subjects;
        }
    }
}
