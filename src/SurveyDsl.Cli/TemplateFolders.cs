using SurveyDsl.Formats;
using SurveyDsl.Protocols;

namespace SurveyDsl.Cli;

/// <summary>Gives a protocol the files of one folder, and no others: templates may come with someone else's repository.</summary>
internal static class TemplateFolders
{
    private const int MostLinks = 40;

    /// <param name="path">A template, or a folder of sections, as the user gave it.</param>
    /// <param name="workingFolder">What a relative path starts from.</param>
    public static Result<TemplateFolder> Open(string path, string workingFolder)
    {
        var full = path.Length == 0 || path.Contains('\0') ? "" : Path.GetFullPath(path, workingFolder);
        if (Directory.Exists(full))
        {
            return Directory.EnumerateFiles(full, "*", new EnumerationOptions()).Any(file => Path.GetExtension(file) is ".sbn" or ".words")
                ? new TemplateFolder(path, name => Read(full, name))
                : Diagnostic.Error(ProtocolCodes.TemplateFile, Inputs.WholeOf(path), $"this folder holds no .sbn or .words file",
                    $"survey template copies a built-in section for you to change");
        }

        return File.Exists(full)
            ? new TemplateFolder(Path.GetDirectoryName(path) ?? "", name => Read(Path.GetDirectoryName(full)!, name)) { Main = Path.GetFileName(full) }
            : Diagnostic.Error(ProtocolCodes.TemplateFile, Inputs.WholeOf(path), $"there is no such template",
                $"name a template file, or a folder of sections");
    }

    private static byte[]? Read(string folder, string name)
    {
        try
        {
            var root = Resolve(folder, 0);
            var path = Resolve(Path.Join(root, name), 0);
            if (!path.StartsWith(Path.EndsInDirectorySeparator(root) ? root : root + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            {
                throw new IOException("it links to a place outside the folder of the templates");
            }

            // A pipe or a device has no length, and reading it might never end.
            return new FileInfo(path) switch
            {
                { Exists: false } => null,
                { Length: 0 } => [],
                { Length: > Protocols.Scripting.TemplateFiles.LargestFile } => throw new IOException("it is larger than 1 MiB"),
                _ => File.ReadAllBytes(path),
            };
        }
        catch (UnauthorizedAccessException)
        {
            throw new IOException("access is denied");
        }
    }

    /// <summary>The path without a symbolic link in any of its parts.</summary>
    private static string Resolve(string path, int links)
    {
        var real = Path.GetPathRoot(path)!;
        var parts = path[real.Length..].Split([Path.DirectorySeparatorChar, '/'], StringSplitOptions.RemoveEmptyEntries);
        for (var i = 0; i < parts.Length; i++)
        {
            var next = Path.GetFullPath(Path.Join(real, parts[i]));
            if (new FileInfo(next).LinkTarget is { } target)
            {
                return links < MostLinks
                    ? Resolve(Path.Combine([real, target, .. parts[(i + 1)..]]), links + 1)
                    : throw new IOException("its symbolic links form a loop");
            }

            real = next;
        }

        return real;
    }
}
