using System;
using System.Diagnostics;

// The ConditionalAttribute in this folder hides CoreLibrary's on purpose.
#pragma warning disable CS0436

namespace NanoBackpack.Protocols
{
    /// <summary>
    /// Declares a command. It goes on the handler, or, where the handler is shared or inherited, on the field through which a
    /// <see cref="CommandSetAttribute">command set</see> reaches it. Only the desktop build keeps these attributes.
    /// </summary>
    [Conditional(Symbol)]
    [AttributeUsage(AttributeTargets.Method | AttributeTargets.Field, AllowMultiple = true, Inherited = false)]
    public class CommandAttribute : Attribute
    {
        /// <summary>The compilation symbol that keeps the declarations. Simulator.Firmware defines it.</summary>
        public const string Symbol = "COMMAND_DECLARATIONS";

        /// <summary>As <see cref="WithoutArguments"/>, this counts the bare code as an unknown command.</summary>
        public const string Unknown = "unknown";

        public readonly int Code;

        /// <summary>The name that the trace and the manual use.</summary>
        public readonly string Name;

        /// <summary>The number of argument bytes. Where that varies, it is the fewest there can be.</summary>
        public readonly int Length;

        /// <summary>On a field, this names the handler among the methods of the field's class.</summary>
        public readonly string Handler;

        /// <summary>The last code of a command that has a range of them.</summary>
        public int Last;

        /// <summary>Names the method <c>int (byte[] data, int at, int available)</c> that measures arguments of varying length.</summary>
        public string Measure;

        /// <summary>Makes the one measured argument optional, and names the handler to run without it. It is never the prefix.</summary>
        public string WithoutArguments;

        /// <summary>Where one class serves several protocols, this names the only one that has the command.</summary>
        public string Only;

        public CommandAttribute(int code, string name, int length, string handler = null)
        {
            Code = Last = code;
            Name = name;
            Length = length;
            Handler = handler;
        }
    }

    /// <summary>Declares a command that the original takes without any effect that we can have. It goes on a class.</summary>
    [Conditional(Symbol)]
    [AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
    public sealed class IgnoredCommandAttribute : CommandAttribute
    {
        public IgnoredCommandAttribute(int code, string name, int length)
            : base(code, name, length)
        {
        }
    }

    /// <summary>
    /// Marks a partial class that fills a <see cref="CommandTable"/> by calling <c>partial void AddCommands(CommandTable table)</c>.
    /// Its commands are those declared on itself, on its fields, and on the classes of its fields that are in its own folder.
    /// <c>DispatchTests</c> writes the other part of the class from them: see "Declaring a command" in Firmware/Protocols/README.md.
    /// </summary>
    [Conditional(CommandAttribute.Symbol)]
    [AttributeUsage(AttributeTargets.Class, Inherited = false)]
    public sealed class CommandSetAttribute : Attribute
    {
        /// <summary>The number of argument bytes to skip after an unknown code.</summary>
        public int UnknownLength;

        /// <summary>Names the <see cref="CommandAttribute.Measure"/> of every command, where all are framed alike.</summary>
        public string Measure;
    }
}
