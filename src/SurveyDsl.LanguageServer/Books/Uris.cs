using SurveyDsl.Computing;

namespace SurveyDsl.LanguageServer.Books;

/// <summary>
/// Between a client's URIs and the paths that name a job's files, which have forward slashes on any system.
/// </summary>
internal static class Uris
{
    private const string Scheme = "file:";

    /// <summary>The URI of a buffer that is no file stands for its path.</summary>
    public static string PathOf(string uri)
    {
        var path = uri.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            ? Uri.UnescapeDataString(uri[Scheme.Length..])
            : uri;
        path = path.StartsWith("///", StringComparison.Ordinal) ? path[2..] : path;
        return Tidy(path is ['/', _, ':', ..] ? path[1..] : path);
    }

    /// <summary>One spelling for each file: clients differ on the case of a drive's letter.</summary>
    public static string Tidy(string path) =>
        BookOpener.Beside("", path is [var drive, ':', ..] ? char.ToUpperInvariant(drive) + path[1..] : path);

    public static string UriOf(string path)
    {
        var escaped = string.Join('/', path.Split('/').Select(Uri.EscapeDataString));
        return path switch
        {
            ['/', '/', ..] => Scheme + escaped,
            ['/', ..] => $"{Scheme}//{escaped}",
            _ => $"{Scheme}///{escaped}",
        };
    }
}
