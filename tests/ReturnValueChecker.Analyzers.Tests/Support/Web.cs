namespace ReturnValueChecker.Analyzers.Tests.Support;

/// <summary>The shape of ASP.NET Core's action results, which the rules know by name. The models' tests have the real ones.</summary>
internal static class Web
{
    public const string Types = """

        namespace Microsoft.AspNetCore.Mvc
        {
            public interface IActionResult { }
            public class ObjectResult(object value) : IActionResult { }
            public class ControllerBase
            {
                public Dictionary<string, object> ViewData { get; }
                public dynamic ViewBag { get; }
                public ObjectResult Ok(object value = null) => null;
            }
        }

        namespace Microsoft.AspNetCore.Http
        {
            public interface IResult { }
            public class OkResult<T> : IResult { }
            public static class TypedResults { public static OkResult<T> Ok<T>(T value) => null; public static void MapGet(string path, Delegate handler) { } }
        }
        """;
}
