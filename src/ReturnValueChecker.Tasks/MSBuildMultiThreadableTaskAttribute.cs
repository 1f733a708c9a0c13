namespace Microsoft.Build.Framework;

/// <summary>
/// Lets multithreaded MSBuild run a task in its own process. It is matched by name, so older MSBuilds need not have it.
/// A task with it keeps no mutable statics and takes absolute paths.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class MSBuildMultiThreadableTaskAttribute : Attribute;
