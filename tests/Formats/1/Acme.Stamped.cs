using System;
using ReturnValueChecker;

namespace Acme
{
    internal sealed class ChainableAttribute : Attribute
    {
    }

    [MustUseWhenReturned("Look at the outcome")]
    public sealed class Outcome
    {
    }

    public class Cart
    {
        public int Total() => 0;

        [IgnorableReturnValue]
        public int Log() => 0;

        [Chainable]
        public Cart Put() => this;

        public int Modelled() => 0;

        public T Locked<T>([ReturnsResultOf] Func<T> body) => body();
    }

    [UnspecifiedReturnValues]
    public class Legacy
    {
        public int Old() => 0;

        [System.Diagnostics.Contracts.Pure]
        public int Stripped() => 0;

        public Outcome Try() => null;
    }
}
