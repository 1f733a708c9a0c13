namespace ReturnValueChecker.Analyzers.Tests.Platform;

public class RuntimeTests
{
    [Fact]
    public Task Reflection_and_interop() => new Calls(
        "System.Reflection System.Reflection.Emit System.Runtime.CompilerServices System.Runtime.ExceptionServices System.Runtime.InteropServices",
        """
        Type type; MethodInfo method; TypeBuilder builder; ILGenerator il; nint memory; int number; Exception error; ConditionalWeakTable<object, object> table;
        """).Expect(
        bugs: """
            type.MakeGenericType(type)
            method.MakeGenericMethod(type)
            type.GetProperty("Name")
            il.DefineLabel()
            Marshal.ReAllocHGlobal(memory, 1)
            Marshal.GetExceptionForHR(1)
            GCHandle.Alloc(type)
            Unsafe.Add(ref number, 1)
            ExceptionDispatchInfo.Capture(error)
            """,
        harmless: """
            method.Invoke(null, null)
            Activator.CreateInstance(type)
            Assembly.Load("Plugin")
            type.Assembly.GetTypes()
            builder.DefineDefaultConstructor(default)
            builder.CreateType()
            il.DeclareLocal(type)
            il.BeginExceptionBlock()
            Marshal.ReleaseComObject(type)
            NativeLibrary.Load("native")
            table.GetOrCreateValue(type)
            ExceptionDispatchInfo.SetCurrentStackTrace(error)
            """);

    [Fact]
    public Task Security() => new Calls(
        "System.Security.AccessControl System.Security.Claims System.Security.Cryptography System.Security.Cryptography.X509Certificates",
        """
        byte[] bytes; RSA rsa; SHA256 sha; IncrementalHash hash; ICryptoTransform cipher; X509Certificate2 certificate; X509Certificate2Collection store; X509Chain chain;
        ClaimsPrincipal user; ClaimsIdentity identity; FileSecurity access;
        """).Expect(
        bugs: """
            rsa.VerifyData(bytes, bytes, default, null)
            chain.Build(certificate)
            CryptographicOperations.FixedTimeEquals(bytes, bytes)
            user.IsInRole("admin")
            certificate.CopyWithPrivateKey(rsa)
            SHA256.HashData(bytes)
            cipher.TransformFinalBlock(bytes, 0, 1)
            RandomNumberGenerator.GetBytes(16)
            """,
        harmless: """
            SHA256.HashData(bytes, bytes)
            sha.TryComputeHash(bytes, bytes, out _)
            sha.TransformBlock(bytes, 0, 1, null, 0)
            sha.TransformFinalBlock(bytes, 0, 1)
            hash.GetHashAndReset(bytes)
            store.Add(certificate)
            identity.TryRemoveClaim(null)
            access.RemoveAccessRule(null)
            """);

    [Fact]
    public Task Diagnostics() => new Calls(
        "System.Diagnostics System.Diagnostics.Metrics System.Diagnostics.Tracing",
        """
        Process process; ActivitySource source; Activity activity; Meter meter; EventSource events;
        """).Expect(
        bugs: """
            source.StartActivity("work")
            Stopwatch.StartNew()
            meter.CreateCounter<int>("hits")
            activity.GetTagItem("key")
            """,
        harmless: """
            Process.Start("tool")
            process.Start()
            process.CloseMainWindow()
            process.WaitForInputIdle()
            Debugger.Launch()
            activity?.AddEvent(default).SetStatus(default)
            activity.Start()
            meter.CreateObservableGauge("size", () => 1)
            new PollingCounter("size", events, () => 1)
            Trace.Listeners.Add(null)
            """);
}
