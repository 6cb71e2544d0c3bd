using System;
using nanoFramework.TestFramework;

namespace NanoBackpack.Tests.Core
{
    [TestClass]
    public class InliningTests
    {
        // An inlined method takes over its caller's frame, so the caller is missing from a stack trace.
        [TestMethod]
        public void ASmallInstanceMethodIsNotInlined()
        {
            string trace = "";
            try
            {
                Caller(new Thrower(new InvalidOperationException()));
            }
            catch (InvalidOperationException error)
            {
                trace = error.StackTrace;
            }

            Assert.IsTrue(trace.Contains(nameof(Caller)), "This runtime still inlines, so a collection can crash it. See Inlining.cs.");
        }

        private static void Caller(Thrower thrower) => thrower.Throw();

        private sealed class Thrower
        {
            private readonly Exception _error;

            public Thrower(Exception error) => _error = error;

            public void Throw() => throw _error;
        }
    }
}
