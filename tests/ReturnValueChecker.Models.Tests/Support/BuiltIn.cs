using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Models.Tests.Support;

/// <summary>The models that the package ships. A library's model is named by its path, such as <c>testing/moq</c>.</summary>
internal static class BuiltIn
{
    private static readonly string Folder = Checkout.PathOf("sdk/models");

    public static List<Model> Models { get; } = ModelJson.ReadBuiltIn(Folder);

    /// <summary>All but the platform's, so that a new file or folder cannot escape the tests.</summary>
    public static List<Model> OfLibraries { get; } = Models.FindAll(model => NameOf(model).Split('/') is not ["platform", ..]);

    public static string NameOf(Model model) => Path.ChangeExtension(Path.GetRelativePath(Folder, model.Path), null).Replace('\\', '/');

    public static Model Named(string name) => OfLibraries.Single(model => NameOf(model) == name);
}
