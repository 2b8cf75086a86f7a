namespace SurveyDsl.Tests.Support;

/// <summary>An empty folder that lasts for one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("survey-").FullName;

    public string PathOf(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    public Ran Run(params string[] arguments) => Books.Run(Folder, arguments);

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
