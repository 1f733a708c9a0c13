namespace ReturnValueChecker.Analyzers.Tests;

public class MarkRuleTests
{
    [Fact]
    public Task A_must_use_mark_on_an_override_of_an_ignorable_method() => Verify.Full("""
        interface IWaver { [IgnorableReturnValue] bool Wave(); bool Greet(); }
        class Base { [IgnorableReturnValue] public virtual int Log() => 0; }
        class Middle : Base { public override int Log() => 0; }
        class Strict : Middle, IWaver
        {
            [{|RVC0004:MustUseReturnValues|}] public override int Log() => 0;
            [{|RVC0004:MustUseReturnValues|}] bool IWaver.Wave() => true;
            [MustUseReturnValues] public bool Greet() => true;
        }
        [MustUseReturnValues] class Scoped : Base { public override int Log() => 0; }
        """);

    [Fact]
    public Task Marks_that_can_have_no_effect() => Verify.Check("""
        [{|RVC0005:IgnorableReturnValue|}] delegate void Handler();
        [{|RVC0005:MustUseWhenReturned|}] static class Helpers { }
        partial class Code
        {
            [{|RVC0005:IgnorableReturnValue|}] void Close() { }
            [{|RVC0005:MustUseReturnValues|}] partial void Part();
            partial void Part() { }
            [{|RVC0005:MustUseReturnValues|}, DoesNotReturn] int Fail() => throw null;
            int NoDelegate([{|RVC0005:ReturnsResultOf|}] int value) => value;
            int NoResult([{|RVC0005:ReturnsResultOf|}] Action body) => 0;
            void Run() { [{|RVC0005:IgnorableReturnValue|}] void Local() { } }
            [IgnorableReturnValue] Task Forget() => null;
            [System.Diagnostics.Contracts.Pure] void Check() { }
        }
        """);

    [Fact]
    public Task A_mark_is_checked_however_it_is_written() => Verify.Check("""
        using Quiet = ReturnValueChecker.IgnorableReturnValueAttribute;
        partial class Code
        {
            [{|RVC0005:Quiet|}] void Aliased() { }
            [Obsolete] [{|RVC0005:IgnorableReturnValue|}] void SecondList() { }
            [{|RVC0005:IgnorableReturnValue|}] public partial int Fail();
            [DoesNotReturn] public partial int Fail() => throw null;
            int Size { [{|RVC0005:MustUseReturnValues|}] get => 0; }
            [{|RVC0005:MustUseReturnValues|}] public static Code operator -(Code code) => code;
            void Run() { Func<int, int> twice = ([{|RVC0005:ReturnsResultOf|}] value) => value * 2; }
        }
        """);

    [Fact]
    public Task Marks_that_contradict_are_reported_and_the_quieter_one_holds() => Verify.Check("""
        [{|RVC0005:MustUseReturnValues|}, UnspecifiedReturnValues] class Torn { public int Count() => 0; }
        [MustUseWhenReturned, UnspecifiedReturnValues] class Fine { }
        class Code
        {
            [IgnorableReturnValue, {|RVC0005:MustUseReturnValues|}] int Both() => 0;
            [IgnorableReturnValue, {|RVC0005:System.Diagnostics.Contracts.Pure|}] int Mixed() => 0;
            void Run(Torn torn) { Both(); Mixed(); torn.Count(); }
        }
        """);
}
