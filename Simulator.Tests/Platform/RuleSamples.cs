namespace NanoBackpack.Simulator.Tests.Platform;

/// <summary>For each of <see cref="NanoClrRules"/>, a class of its name in which every nested type breaks it.</summary>
internal static class RuleSamples
{
    internal enum Colour { Red }

    internal class Shape { public virtual int Sides() => 0; }

    internal static class Table { public static readonly byte[] Bytes = [1, 2, 3, 4]; }

    internal static class Generics
    {
        internal sealed class Declared<T>;

        internal static class Method { public static void Take<T>() { } }

        internal static class Field { public static readonly Action<int>[]? Handlers = [null!]; }

        internal interface IParameter { void Take(Func<int> source); }

        internal interface IBase : IComparable<int>;

        internal static class Call { public static object Make() => Array.Empty<byte>(); }

        internal static class Construction { public static object Make() => new Func<int>(() => 1); }
    }

    internal static class RectangularArrays
    {
        internal static class Construction { public static object Make() => new byte[2, 2]; }

        internal interface IParameter { void Take(byte[][,] cells); }
    }

    internal static class UnimplementedInstructions
    {
        internal static class StackAllocation { public static int Make(int length) => (stackalloc byte[length]).Length; }
    }

    internal static class CheckedArithmetic
    {
        internal static class Sum { public static int Of(int a, int b) => checked(a + b); }
    }

    internal static class StringsWithNul
    {
        internal static class Literal { public static string Text() => "a\0b"; }
    }

    internal static class EnumNames
    {
        internal static class Call { public static string Of(Colour colour) => colour.ToString(); }

        internal static class Concatenation { public static string Of(Colour colour) => "is " + colour; }
    }

    internal static class HiddenVirtualMethods
    {
        internal class Square : Shape { public new virtual int Sides() => 4; }
    }

    internal static class DependentStaticInitialisers
    {
        internal static class Direct { public static readonly int Length = Table.Bytes.Length; }

        internal static class ThroughACall { public static readonly int Length = Sound.TableLength(); }
    }

    internal static class SignedArithmeticOnUnsigned
    {
        internal static class Shift { public static int Of(uint value) => (int)value >> 4; }

        internal static class Quotient { public static long Of(ulong a, ulong b) => (long)(a - b) / Table.Bytes.Length; }

        internal static class Widening { public static long Of(uint[] values) => (int)values[0]; }
    }

    internal static class MutableStaticFields
    {
        internal static class Field { public static int Count = 1; }

        internal static class Property { public static int Count { get; set; } }
    }

    /// <summary>The near neighbours of the faults above.</summary>
    internal sealed class Sound : Shape
    {
        public const int Limit = 4;

        public static readonly byte[][] Rows = [[1, 2, 3, 4], [5, 6, 7, 8]];

        public static int TableLength() => Table.Bytes.Length;

        public static Action CachedLambda() => () => { };

        public static string Number(Colour colour) => "is " + (int)colour;

        public static long Arithmetic(uint unsigned, int signed) => (unsigned >> 4) + (signed / (int)unsigned);

        public override int Sides() => Limit;
    }
}
