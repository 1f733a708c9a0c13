// On .NET Framework this needs nothing but mscorlib. Hidden lines keep the constructors out of coverage reports.
#line hidden
namespace ReturnValueChecker
{
    /// <summary>The results of methods in this assembly, type or method must be used.</summary>
    [global::System.AttributeUsage(
        global::System.AttributeTargets.Assembly | global::System.AttributeTargets.Class | global::System.AttributeTargets.Struct
        | global::System.AttributeTargets.Interface | global::System.AttributeTargets.Delegate | global::System.AttributeTargets.Method,
        AllowMultiple = true,
        Inherited = false)]
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class MustUseReturnValuesAttribute : global::System.Attribute
    {
        /// <summary>Results must be used.</summary>
        public MustUseReturnValuesAttribute() { }

        /// <summary>Results must be used, for a reason that is shown to whoever drops one.</summary>
        public MustUseReturnValuesAttribute(string reason) { }
    }

    /// <summary>The result may be dropped. On a method that returns a plain Task, fire-and-forget is intended.</summary>
    [global::System.AttributeUsage(
        global::System.AttributeTargets.Method | global::System.AttributeTargets.Constructor | global::System.AttributeTargets.Delegate,
        Inherited = false)]
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class IgnorableReturnValueAttribute : global::System.Attribute
    {
    }

    /// <summary>Opts a legacy type out of an enclosing must-use scope.</summary>
    [global::System.AttributeUsage(
        global::System.AttributeTargets.Class | global::System.AttributeTargets.Struct | global::System.AttributeTargets.Interface
        | global::System.AttributeTargets.Delegate,
        Inherited = false)]
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class UnspecifiedReturnValuesAttribute : global::System.Attribute
    {
    }

    /// <summary>A value of this type must be used whoever returns it: also as a subtype, nullable, awaited, or in a tuple.</summary>
    [global::System.AttributeUsage(
        global::System.AttributeTargets.Class | global::System.AttributeTargets.Struct | global::System.AttributeTargets.Interface
        | global::System.AttributeTargets.Enum | global::System.AttributeTargets.Delegate,
        Inherited = false)]
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class MustUseWhenReturnedAttribute : global::System.Attribute
    {
        /// <summary>Values must be used.</summary>
        public MustUseWhenReturnedAttribute() { }

        /// <summary>Values must be used, for a reason that is shown to whoever drops one.</summary>
        public MustUseWhenReturnedAttribute(string reason) { }
    }

    /// <summary>The method returns what this delegate returns, so a call is must-use if any of the lambda's returns is.</summary>
    [global::System.AttributeUsage(global::System.AttributeTargets.Parameter, Inherited = false)]
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class ReturnsResultOfAttribute : global::System.Attribute
    {
    }

    /// <summary>The format of this assembly's marks. The build writes it.</summary>
    [global::System.AttributeUsage(global::System.AttributeTargets.Assembly, AllowMultiple = true)]
#if NETCOREAPP || NETSTANDARD
    [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
#endif
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class ReturnValueContractAttribute : global::System.Attribute
    {
        public ReturnValueContractAttribute(int format) { }
    }

    /// <summary>Marks that this assembly's metadata would not otherwise show. The build writes it.</summary>
    [global::System.AttributeUsage(global::System.AttributeTargets.Assembly)]
#if NETCOREAPP || NETSTANDARD
    [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
#endif
#if RETURN_VALUE_CHECKER_EMBEDDED
    [global::Microsoft.CodeAnalysis.Embedded]
#endif
    internal sealed class ReturnValueExportsAttribute : global::System.Attribute
    {
        public ReturnValueExportsAttribute(string records) { }
    }
}

#if RETURN_VALUE_CHECKER_EMBEDDED
namespace Microsoft.CodeAnalysis
{
    // Partial and bare, so that it merges with the copies that other packages declare.
    internal sealed partial class EmbeddedAttribute : global::System.Attribute
    {
    }
}
#endif
