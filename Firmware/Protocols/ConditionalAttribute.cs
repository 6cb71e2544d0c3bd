namespace System.Diagnostics
{
    /// <summary>
    /// CoreLibrary's class of this name is allowed only on methods, and <c>CommandAttribute</c> needs it on a class. The
    /// compiler knows the attribute by its name, so this one works as .NET's does.
    /// </summary>
    [AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
    internal sealed class ConditionalAttribute : Attribute
    {
        public ConditionalAttribute(string symbol)
        {
            Symbol = symbol;
        }

        public string Symbol { get; }
    }
}
