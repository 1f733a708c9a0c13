namespace ReturnValueChecker.Analyzers.Tests;

public class VerdictOrderTests
{
    [Fact]
    public Task An_awaiter_whose_GetResult_has_no_verdict_still_names_the_real_callee() => Verify.Check("""
        class Job { public Job GetAwaiter() => this; public int GetResult() => 0; }
        class Code { [MustUseReturnValues] Job Start() => null; void Run() => {|RVC0001:Start().GetAwaiter().GetResult()|}; }
        """);

    [Fact]
    public Task Each_instance_of_a_generic_method_is_judged_by_its_own_result() => Verify.Check("""
        [MustUseWhenReturned] class Outcome { }
        class Box<T> { public T Take() => default; public (T, int) Pair() => default; public Outcome Save() => null; public int Count() { Take(); return 0; } }
        class Code
        {
            void Run(Box<int> numbers, Box<Outcome> outcomes)
            {
                numbers.Take(); {|RVC0001:outcomes.Take()|}; numbers.Pair(); {|RVC0001:outcomes.Pair()|};
                {|RVC0001:numbers.Save()|}; {|RVC0001:outcomes.Save()|}; numbers.Count(); outcomes.Count();
            }
        }
        """);

    [Fact]
    public Task There_is_no_value() => Verify.Full("""
        readonly record struct Unit;
        namespace Physics { struct Unit { public string Symbol { get; } } }
        class Code
        {
            [DoesNotReturn] int Fail() => throw null;
            Unit Done() => default;
            Task<Unit> DoneAsync() => null;
            Physics.Unit Metre() => default;
            async Task Run() { Done(); await DoneAsync(); {|RVC0001:Metre()|}; Fail(); }
        }
        """);

    [Fact]
    public Task The_own_model_beats_an_attribute_and_a_built_in_model() => Verify.Check(
        """
        class Code
        {
            [MustUseReturnValues] int Marked() => 0;
            int Send(int code) => 0;
            int Send(string text) => 0;
            int Send() => 0;
            int Send<T>(T value) => 0;
            void Run() { Marked(); "".Trim(); {|RVC0001:"".ToUpper()|}; {|RVC0001:Send(1)|}; Send(""); Send(); Send(1.0); }
        }
        """,
        """
        {
          "version": 1,
          "ignorable": ["M:Code.Marked", "M:System.String.Trim", "M:Code.Send(System.String)", "M:Code.Send()", "M:Code.Send``1"],
          "mustUse": ["M:Code.Send"]
        }
        """);

    [Fact]
    public Task Among_bases_ignorable_wins_and_then_must_use() => Verify.Check("""
        [MustUseReturnValues] interface IStrict { int A(); int B(); }
        interface ILenient { [IgnorableReturnValue] int A(); int B(); }
        class Both : IStrict, ILenient { public virtual int A() => 0; public virtual int B() => 0; }
        [MustUseReturnValues] class Derived : Both { public override int A() => 0; }
        class Hiding : Both { public new int B() => 0; }
        class Code
        {
            void Run(Both both, Derived derived, Hiding hiding, IStrict strict)
            {
                both.A(); {|RVC0001:both.B()|}; derived.A(); hiding.B(); {|RVC0001:strict.A()|};
            }
        }
        """);

    [Fact]
    public Task Generic_and_static_members_inherit_too() => Verify.Check("""
        [MustUseReturnValues] interface IMaker<T> { T Make<TSeed>(TSeed seed); static abstract T Default(); }
        class Maker<T> : IMaker<List<T>> { public List<T> Make<TSeed>(TSeed seed) => null; public static List<T> Default() => null; }
        class Code { void Run(Maker<int> maker) { {|RVC0001:maker.Make("")|}; {|RVC0001:Maker<int>.Default()|}; } }
        """);

    [Fact]
    public Task Guards_are_ignorable() => Verify.Full("""
        class Code
        {
            string name;
            static T NotNull<T>([NotNull] T value) => value;
            static string Lazy([NotNull] ref string value) => value;
            [MemberNotNull(nameof(name))] string Load() => name = "";
            void Run() { NotNull(name); NotNull(Task.FromResult(1)); Load(); {|RVC0001:Lazy(ref name)|}; }
        }
        """);

    [Fact]
    public Task A_call_is_fluent_when_its_receiver_and_its_result_are() => Verify.Full(
        """
        interface IBuilder { }
        class Builder : IBuilder { public Builder Add() => this; public string Build() => ""; }
        static class Code
        {
            static T With<T>(this T builder) where T : IBuilder => builder;
            static T Any<T>(this T value) => value;
            static IBuilder Create() => null;
            static void Run(Builder builder)
            {
                builder.Add(); builder?.Add().With(); builder.Any();
                {|RVC0001:builder.Build()|}; {|RVC0001:Create()|}; {|RVC0001:"".Any()|};
            }
            static void Generic<T>(T builder) where T : IBuilder => builder.With();
        }
        """,
        """{ "version": 1, "fluent": ["T:IBuilder"] }""");

    [Fact]
    public Task A_must_use_type_is_reported_whoever_returns_it() => Verify.Check(
        """
        [MustUseWhenReturned] interface IOutcome { }
        struct Outcome : IOutcome { }
        static class Checks { public static T Is<T>(object value) => default; public static Outcome Make() => default; }
        class Code
        {
            T Get<T>() => default;
            async Task Run<T>() where T : IOutcome
            {
                {|RVC0001:Get<Outcome>()|}; {|RVC0001:Get<Outcome?>()|}; {|RVC0001:Get<T>()|}; {|RVC0001:Get<(int, (int, Outcome))>()|};
                {|RVC0001:await Get<ValueTask<Outcome?>>()|};
                Get<List<Outcome>>(); Get<int>();
                Checks.Is<Outcome>(null); {|RVC0001:Checks.Make()|};
            }
        }
        """,
        """{ "version": 1, "ignorable": ["T:Checks"] }""");

    [Fact]
    public Task The_nearest_scope_decides() => Verify.Check(
        """
        namespace Acme.Billing { class Invoice { public int Total() => 0; [UnspecifiedReturnValues] public class Old { public int Total() => 0; } } }
        namespace Acme.Logging { class Log { public int Write() => 0; } [MustUseReturnValues] class Query { public class Page { public int Size() => 0; } } }
        namespace AcmeCorp { class Other { public int Total() => 0; } }
        class Code
        {
            void Run(Acme.Billing.Invoice a, Acme.Billing.Invoice.Old b, Acme.Logging.Log c, Acme.Logging.Query.Page d, AcmeCorp.Other e)
            {
                {|RVC0001:a.Total()|}; b.Total(); c.Write(); {|RVC0001:d.Size()|}; e.Total();
            }
        }
        """,
        """{ "version": 1, "mustUse": ["N:Acme"], "ignorable": ["N:Acme.Logging"] }""");

    [Fact]
    public Task A_built_in_namespace_does_not_reach_code_that_only_shares_its_name() => Verify.Check("""
        namespace System.Linq { static class Mine { public static int Each(this int[] items) => 0; } }
        class Code { void Run(int[] items) => items.Each(); }
        """);

    [Fact]
    public Task The_stamp_does_not_reach_an_override_of_an_unspecified_member() => Verify.Full("""
        [UnspecifiedReturnValues] class Legacy { public int Inherited() => 0; public virtual int Refresh() => 0; }
        class Modern : Legacy { public override int Refresh() => 0; public int Own() => 0; }
        [MustUseReturnValues] class Strict : Legacy { public override int Refresh() => 0; }
        class Code { void Run(Modern modern, Strict strict) { modern.Inherited(); modern.Refresh(); {|RVC0001:modern.Own()|}; {|RVC0001:strict.Refresh()|}; } }
        """);

    [Fact]
    public Task Delegates_and_local_functions_take_marks() => Verify.Full("""
        [MustUseWhenReturned] class Outcome { }
        delegate int Compute();
        [IgnorableReturnValue] delegate Outcome Notify();
        class Code
        {
            void Run(Compute compute, Notify notify, Func<Outcome> attempt)
            {
                {|RVC0001:compute()|}; notify?.Invoke(); {|RVC0001:attempt()|}; Quiet(); {|RVC0001:Loud()|};
                [IgnorableReturnValue] int Quiet() => 0;
                int Loud() => 0;
            }
        }
        """);

    [Fact]
    public Task A_call_is_judged_by_what_its_lambda_returns() => Verify.Full("""
        class Code
        {
            int Count() => 0;
            [IgnorableReturnValue] int Touch() => 0;
            Task FlushAsync() => null;
            T Locked<T>([ReturnsResultOf] Func<T> body, Func<int> delay = null) => body();
            void Run(bool flag, Func<int> unknown)
            {
                Locked(() => Touch(), () => Count()); Locked(Touch); Locked(unknown); Locked(() => Locked(() => Touch()));
                Locked(() => { Func<int> inner = () => Count(); return Touch(); });
                {|RVC0001:Locked(Count)|};
                {|RVC0001:Locked(() => flag ? Touch() : Locked(() => Count()))|};
                {|RVC0001:Locked(() => { if (flag) return Count(); return Touch(); })|};
                {|RVC0002:Locked(() => FlushAsync())|};
            }
        }
        """);

    [Fact]
    public Task A_model_can_allow_a_constructor_or_a_forgotten_task() => Verify.Check(
        """
        class Job { public Job(int id) { } public Job() { } public static Task<int> Start() => null; public static Task Ping() => null; }
        class Code { void Run() { new Job(1); {|RVC0003:new Job()|}; Job.Start(); Job.Ping(); } }
        """,
        """{ "version": 1, "ignorable": ["M:Job.#ctor(System.Int32)", "M:Job.Ping"], "fireAndForget": ["M:Job.Start"] }""");
}
